package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.grid.Convention;
import dev.turnpoint.formats.internal.data.grid.Labels;
import dev.turnpoint.formats.internal.data.grid.Numbers;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.grid.Spans;
import dev.turnpoint.formats.internal.data.grid.Vintage;
import dev.turnpoint.formats.internal.data.table.Row;
import dev.turnpoint.formats.internal.data.table.Table;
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
  private final Head head;
  private final Table table;
  private final Convention convention;
  private final Row header;
  private final int date;
  private final int start;
  private final int end;
  private final int id;
  private final int value;

  /** The series is empty if the row names none. */
  private record Observation(String series, int label, int from, int to, double value) {}

  private RealTimePeriods(Head head, Row header, Convention convention) {
    this.head = head;
    table = head.table();
    this.convention = convention;
    this.header = header;
    date = Heading.PERIOD.in(header);
    start = Heading.RELEASED.in(header);
    end = Heading.SUPERSEDED.in(header);
    id = Math.max(Heading.IDENTIFIER.in(header), Heading.NAME.in(header));
    value = valueColumn();
  }

  static Optional<Layout> recognise(Head head, Convention convention) {
    return head.firstRow(
            row ->
                row.width() < 20
                    && Heading.PERIOD.in(row) != Heading.ABSENT
                    && Heading.words(row).stream().anyMatch(w -> w.startsWith("realtimestart")))
        .map(header -> new RealTimePeriods(head, header, convention));
  }

  private int valueColumn() {
    if (Heading.VALUE.in(header) != Heading.ABSENT) {
      return Heading.VALUE.in(header);
    }
    int[] rest =
        IntStream.range(0, header.width())
            .filter(c -> c != date && c != start && c != end && c != id && !header.isEmpty(c))
            .filter(c -> !Heading.REMARK.isAt(header, c))
            .toArray();
    if (rest.length != 1) {
      throw table.error(
          header.line(),
          "a table of real-time periods needs one column of values. Name it 'value'.");
    }
    return rest[0];
  }

  @Override
  public Format format() {
    return Format.ALFRED_LONG;
  }

  @Override
  public boolean isDated() {
    return true;
  }

  @Override
  public List<Vintage> read(String defaultName) {
    ReadOptions options = head.options();
    String loneSeries =
        Heading.VALUE.isAt(header, value)
            ? head.loneSeries(header, defaultName)
            : header.text(value);
    Labels periods = new Labels(table);
    Labels days = new Labels(table);
    List<Observation> observations =
        Numbers.reading(table, options.decimalMark(), numbers -> rows(numbers, periods, days));
    if (observations.isEmpty()) {
      throw table.error(header.line(), "no observation follows this header.");
    }
    List<PeriodLabel> settled = days.settle(options.dateOrder(), null);
    Map<String, Spans> spans = new LinkedHashMap<>();
    for (Observation one : observations) {
      LocalDate to = one.to() == Labels.NONE ? Spans.OPEN : settled.get(one.to()).lastDay();
      spans
          .computeIfAbsent(one.series().isEmpty() ? loneSeries : one.series(), Spans::new)
          .add(one.label(), settled.get(one.from()).lastDay(), to, one.value());
    }
    return Spans.vintages(spans.values(), table, periods, options, convention);
  }

  private List<Observation> rows(Numbers numbers, Labels periods, Labels days) {
    List<Observation> observations = new ArrayList<>();
    table.forEachBelow(
        header,
        row -> {
          if (isObservation(row)) {
            Spans.checkCount(observations.size(), table);
            observations.add(observation(row, numbers, periods, days));
          }
        });
    return observations;
  }

  private boolean isObservation(Row row) {
    return Numbers.isNumber(row.text(value))
        ? !OtherRows.matches(row.text(date))
        : PeriodLabel.isCertain(row.text(date));
  }

  private Observation observation(Row row, Numbers numbers, Labels periods, Labels days) {
    double number = numbers.read(row, value);
    if (number == Numbers.TEXT) {
      throw table.error(row.line(), numbers.explain(row.text(value)));
    }
    String until = end == Heading.ABSENT ? "" : row.text(end);
    boolean open = Numbers.isMissing(until) || until.contains("9999");
    return new Observation(
        id == Heading.ABSENT ? "" : row.text(id).intern(),
        periods.require(row.text(date), row.line()),
        days.require(row.text(start), row.line()),
        open ? Labels.NONE : days.require(until, row.line()),
        number);
  }
}
