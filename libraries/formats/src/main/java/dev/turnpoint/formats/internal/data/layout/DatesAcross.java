package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.grid.Column;
import dev.turnpoint.formats.internal.data.grid.Grid;
import dev.turnpoint.formats.internal.data.grid.Numbers;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.table.Row;
import dev.turnpoint.formats.internal.data.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table with a row for each series and its dates in the header. */
final class DatesAcross {
  private final Table table;

  private final Row header;
  private final Row second;
  private final List<String> headings;
  private final int[] dated;
  private final Function<Row, String> name;

  private DatesAcross(Head head, Row header, List<String> headings, int firstDate) {
    table = head.table();

    this.header = header;
    second = head.below(header).get(0);
    this.headings = headings;
    dated =
        IntStream.range(firstDate, headings.size())
            .filter(c -> !headings.get(c).isEmpty() && !OtherRows.matches(headings.get(c)))
            .filter(c -> !Heading.REMARK.isAt(header, c))
            .toArray();
    name = Shape.joining(nameColumns(head, firstDate));
  }

  /** Looks for a header that is mostly dates, as the given test knows them, above undated rows. */
  static Optional<Layout> recognise(Head head, Predicate<String> isDate) {
    for (Row row : head.rows()) {
      // The last cells decide cheaply for rows of any width.
      if (row.width() < 2
          || !(isDate.test(row.text(row.width() - 1)) || isDate.test(row.text(row.width() - 2)))) {
        continue;
      }
      List<Row> below = head.below(row);
      List<String> headings = below.isEmpty() ? List.of() : withMergedYears(row, below.get(0));
      int[] dates =
          IntStream.range(0, headings.size()).filter(c -> isDate.test(headings.get(c))).toArray();
      if (dates.length > 1
          && dates[0] > 0
          && 2 * dates.length >= headings.size() - dates[0]
          && below.stream().anyMatch(other -> hasNumberIn(other, dates))
          && below.stream().noneMatch(other -> PeriodLabel.isCertain(other.text(0)))) {
        DatesAcross across = new DatesAcross(head, row, headings, dates[0]);
        return Optional.of(
            new UndatedLayout(head, across.format(), (grid, unused) -> across.fill(grid)));
      }
    }
    return Optional.empty();
  }

  /** A year merged over its quarters or months stands only above the first of them. */
  private static List<String> withMergedYears(Row header, Row second) {
    List<String> headings = new ArrayList<>();
    String year = "";
    for (int column = 0; column < Math.max(header.width(), second.width()); column++) {
      year = header.isEmpty(column) ? year : header.text(column);
      boolean merged = header.isEmpty(column) && isWithin(year, second, column);
      headings.add(merged ? year : header.text(column));
    }
    return headings.subList(0, Math.max(header.width(), headings.lastIndexOf(year) + 1));
  }

  private static boolean isWithin(String year, Row second, int column) {
    return year.length() == 4
        && Numbers.isText(second, column)
        && PeriodLabel.isCertain(year + " " + second.text(column));
  }

  private List<Integer> nameColumns(Head head, int firstDate) {
    List<Integer> before = IntStream.range(0, firstDate).boxed().toList();
    if (format() == Format.BOARD_ROWS && Heading.words(header).contains("seriesname")) {
      return List.of(Heading.words(header).indexOf("seriesname"));
    }
    List<Integer> coded =
        before.stream().filter(column -> Heading.IDENTIFIER.isAt(header, column)).toList();
    List<Integer> worded =
        before.stream()
            .filter(column -> !Heading.anyAt(header, column, Heading.REMARK, Heading.TRANSFORM))
            .filter(
                column -> head.below(header).stream().anyMatch(row -> Numbers.isText(row, column)))
            .toList();
    return !coded.isEmpty() ? coded : !worded.isEmpty() ? worded : List.of(0);
  }

  private Format format() {
    return Heading.words(header).contains("uniqueidentifier")
        ? Format.BOARD_ROWS
        : Format.SERIES_IN_ROWS;
  }

  private void fill(Grid grid) {
    int[] labels =
        Arrays.stream(dated).map(c -> grid.labels().require(date(c), header.line())).toArray();
    table.forEachBelow(
        header,
        row -> {
          if (isSeries(row)) {
            table.requireCells(row, dated[dated.length - 1] + 1);
            Column column = grid.column(nameOf(row), row.line());
            for (int i = 0; i < dated.length; i++) {
              grid.put(column, labels[i], row, dated[i]);
            }
          }
        });
  }

  private boolean isSeries(Row row) {
    return hasNumberIn(row, dated)
        && !row.text(dated[0]).equals(header.text(dated[0]))
        && !OtherRows.isFootnote(row.text(0));
  }

  /** The BEA writes the year in the header and the quarter or month below it. */
  private String date(int column) {
    String year = headings.get(column);
    return isWithin(year, second, column) ? year + " " + second.text(column) : year;
  }

  private static boolean hasNumberIn(Row row, int[] columns) {
    return Arrays.stream(columns).anyMatch(column -> Numbers.isNumber(row.text(column)));
  }

  /** Merged years leave the header shorter than the row of months or quarters below it. */
  private int labelledWidth() {
    return headings.size() > header.width() ? second.width() : header.width();
  }

  private String nameOf(Row row) {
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
