package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.series.Numbers;
import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import dev.turnpoint.formats.internal.data.series.SeriesCollector;
import dev.turnpoint.formats.internal.data.series.SeriesColumn;
import dev.turnpoint.formats.internal.data.table.InputRow;
import dev.turnpoint.formats.internal.data.table.InputTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table with a row for each series and its dates in the header. */
final class DatesInHeader {
  private final InputTable table;

  private final InputRow header;
  private final InputRow second;
  private final List<String> headings;
  private final int[] dated;
  private final Function<InputRow, String> name;

  private DatesInHeader(
      TablePreview preview, InputRow header, List<String> headings, int firstDate) {
    table = preview.table();

    this.header = header;
    second = preview.below(header).get(0);
    this.headings = headings;
    dated =
        IntStream.range(firstDate, headings.size())
            .filter(c -> !headings.get(c).isEmpty() && !NonDataRows.matches(headings.get(c)))
            .filter(c -> !Keyword.REMARK.isAt(header, c))
            .toArray();
    name = ColumnRoles.joining(nameColumns(preview, firstDate));
  }

  /** Finds a header that is mostly dates, by the given test, above rows that have no date. */
  static Optional<Layout> recognise(TablePreview preview, Predicate<String> isDate) {
    for (InputRow row : preview.rows()) {
      // Testing the last two cells first keeps this cheap for wide rows.
      if (row.width() < 2
          || !(isDate.test(row.text(row.width() - 1)) || isDate.test(row.text(row.width() - 2)))) {
        continue;
      }
      List<InputRow> below = preview.below(row);
      List<String> headings = below.isEmpty() ? List.of() : withMergedYears(row, below.get(0));
      int[] dates =
          IntStream.range(0, headings.size()).filter(c -> isDate.test(headings.get(c))).toArray();
      if (dates.length > 1
          && dates[0] > 0
          && 2 * dates.length >= headings.size() - dates[0]
          && below.stream().anyMatch(other -> hasNumberIn(other, dates))
          && below.stream().noneMatch(other -> PeriodLabel.isCertain(other.text(0)))) {
        DatesInHeader across = new DatesInHeader(preview, row, headings, dates[0]);
        return Optional.of(
            new UndatedLayout(
                preview, across.format(), (collector, unused) -> across.fill(collector)));
      }
    }
    return Optional.empty();
  }

  /** Repeats the year of a merged cell, which is stored only above its first month or quarter. */
  private static List<String> withMergedYears(InputRow header, InputRow second) {
    List<String> headings = new ArrayList<>();
    String year = "";
    for (int column = 0; column < Math.max(header.width(), second.width()); column++) {
      year = header.isEmpty(column) ? year : header.text(column);
      boolean merged = header.isEmpty(column) && isWithin(year, second, column);
      headings.add(merged ? year : header.text(column));
    }
    return headings.subList(0, Math.max(header.width(), headings.lastIndexOf(year) + 1));
  }

  private static boolean isWithin(String year, InputRow second, int column) {
    return year.length() == 4
        && Numbers.isText(second, column)
        && PeriodLabel.isCertain(year + " " + second.text(column));
  }

  private List<Integer> nameColumns(TablePreview preview, int firstDate) {
    List<Integer> before = IntStream.range(0, firstDate).boxed().toList();
    if (format() == FileFormat.BOARD_ROWS && Keyword.words(header).contains("seriesname")) {
      return List.of(Keyword.words(header).indexOf("seriesname"));
    }
    List<Integer> coded =
        before.stream().filter(column -> Keyword.IDENTIFIER.isAt(header, column)).toList();
    List<Integer> worded =
        before.stream()
            .filter(column -> !Keyword.anyAt(header, column, Keyword.REMARK, Keyword.TRANSFORM))
            .filter(
                column ->
                    preview.below(header).stream().anyMatch(row -> Numbers.isText(row, column)))
            .toList();
    return !coded.isEmpty() ? coded : !worded.isEmpty() ? worded : List.of(0);
  }

  private FileFormat format() {
    return Keyword.words(header).contains("uniqueidentifier")
        ? FileFormat.BOARD_ROWS
        : FileFormat.SERIES_IN_ROWS;
  }

  private void fill(SeriesCollector collector) {
    int[] labels =
        Arrays.stream(dated).map(c -> collector.labels().require(date(c), header.line())).toArray();
    table.forEachBelow(
        header,
        row -> {
          if (isSeries(row)) {
            table.requireCells(row, dated[dated.length - 1] + 1);
            SeriesColumn column = collector.column(nameOf(row), row.line());
            for (int i = 0; i < dated.length; i++) {
              collector.put(column, labels[i], row, dated[i]);
            }
          }
        });
  }

  private boolean isSeries(InputRow row) {
    return hasNumberIn(row, dated)
        && !row.text(dated[0]).equals(header.text(dated[0]))
        && !NonDataRows.isFootnote(row.text(0));
  }

  /** The BEA writes the year in the header and the quarter or month below it. */
  private String date(int column) {
    String year = headings.get(column);
    return isWithin(year, second, column) ? year + " " + second.text(column) : year;
  }

  private static boolean hasNumberIn(InputRow row, int[] columns) {
    return Arrays.stream(columns).anyMatch(column -> Numbers.isNumber(row.text(column)));
  }

  /** Merged years leave the header shorter than the row of months or quarters below it. */
  private int labelledWidth() {
    return headings.size() > header.width() ? second.width() : header.width();
  }

  private String nameOf(InputRow row) {
    if (row.width() > labelledWidth() && Numbers.isNumber(row.text(row.width() - 1))) {
      throw table.error(
          row.line(),
          "this row has more values than the header has dates. Look for a stray separator.");
    }
    if (name.apply(row).isEmpty()) {
      throw table.error(
          row.line(), "this row names no series. Fill in the name, or remove the row.");
    }
    return name.apply(row);
  }
}
