package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.series.DateHints;
import dev.turnpoint.formats.internal.data.series.DateIndex;
import dev.turnpoint.formats.internal.data.series.Numbers;
import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import dev.turnpoint.formats.internal.data.series.RevisionHistory;
import dev.turnpoint.formats.internal.data.series.Vintage;
import dev.turnpoint.formats.internal.data.table.InputRow;
import dev.turnpoint.formats.internal.data.table.InputTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * ALFRED's long form: a row for each value, with the first and last day on which it was current.
 */
final class RealTimePeriods implements Layout {
  private final TablePreview preview;
  private final InputTable table;
  private final DateHints dateHints;
  private final InputRow header;
  private final int date;
  private final int start;
  private final int end;
  private final int id;
  private final int value;

  /** One row. {@code series} is empty if the row names none. */
  private record Observation(String series, int label, int from, int to, double value) {}

  private RealTimePeriods(TablePreview preview, InputRow header, DateHints dateHints) {
    this.preview = preview;
    table = preview.table();
    this.dateHints = dateHints;
    this.header = header;
    date = Keyword.PERIOD.in(header);
    start = Keyword.RELEASED.in(header);
    end = Keyword.SUPERSEDED.in(header);
    id = Math.max(Keyword.IDENTIFIER.in(header), Keyword.NAME.in(header));
    value = valueColumn();
  }

  static Optional<Layout> recognise(TablePreview preview, DateHints dateHints) {
    return preview
        .firstRow(
            row ->
                row.width() < 20
                    && Keyword.PERIOD.in(row) != Keyword.ABSENT
                    && Keyword.words(row).stream().anyMatch(w -> w.startsWith("realtimestart")))
        .map(header -> new RealTimePeriods(preview, header, dateHints));
  }

  private int valueColumn() {
    if (Keyword.VALUE.in(header) != Keyword.ABSENT) {
      return Keyword.VALUE.in(header);
    }
    int[] rest =
        IntStream.range(0, header.width())
            .filter(c -> c != date && c != start && c != end && c != id && !header.isEmpty(c))
            .filter(c -> !Keyword.REMARK.isAt(header, c))
            .toArray();
    if (rest.length != 1) {
      throw table.error(
          header.line(),
          "a table of real-time periods needs one column of values. Name it 'value'.");
    }
    return rest[0];
  }

  @Override
  public FileFormat format() {
    return FileFormat.ALFRED_LONG;
  }

  @Override
  public boolean isDated() {
    return true;
  }

  @Override
  public List<Vintage> read(String defaultName) {
    ReadOptions options = preview.options();
    String seriesName =
        Keyword.VALUE.isAt(header, value)
            ? preview.seriesName(header, defaultName)
            : header.text(value);
    DateIndex periods = new DateIndex(table);
    DateIndex days = new DateIndex(table);
    List<Observation> observations =
        Numbers.reading(table, options.decimalMark(), numbers -> rows(numbers, periods, days));
    if (observations.isEmpty()) {
      throw table.error(header.line(), "no observation follows this header.");
    }
    List<PeriodLabel> resolved = days.resolve(options.dateOrder(), null);
    Map<String, RevisionHistory> histories = new LinkedHashMap<>();
    for (Observation one : observations) {
      LocalDate to =
          one.to() == DateIndex.NONE ? RevisionHistory.OPEN_END : resolved.get(one.to()).lastDay();
      histories
          .computeIfAbsent(one.series().isEmpty() ? seriesName : one.series(), RevisionHistory::new)
          .add(one.label(), resolved.get(one.from()).lastDay(), to, one.value());
    }
    return RevisionHistory.vintages(histories.values(), table, periods, options, dateHints);
  }

  private List<Observation> rows(Numbers numbers, DateIndex periods, DateIndex days) {
    List<Observation> observations = new ArrayList<>();
    table.forEachBelow(
        header,
        row -> {
          if (isObservation(row)) {
            RevisionHistory.checkCount(observations.size(), table);
            observations.add(observation(row, numbers, periods, days));
          }
        });
    return observations;
  }

  private boolean isObservation(InputRow row) {
    return Numbers.isNumber(row.text(value))
        ? !NonDataRows.matches(row.text(date))
        : PeriodLabel.isCertain(row.text(date));
  }

  private Observation observation(
      InputRow row, Numbers numbers, DateIndex periods, DateIndex days) {
    double number = numbers.read(row, value);
    if (number == Numbers.TEXT) {
      throw table.error(row.line(), numbers.explain(row.text(value)));
    }
    String until = end == Keyword.ABSENT ? "" : row.text(end);
    boolean open = Numbers.isMissing(until) || until.contains("9999");
    return new Observation(
        id == Keyword.ABSENT ? "" : row.text(id).intern(),
        periods.require(row.text(date), row.line()),
        days.require(row.text(start), row.line()),
        open ? DateIndex.NONE : days.require(until, row.line()),
        number);
  }
}
