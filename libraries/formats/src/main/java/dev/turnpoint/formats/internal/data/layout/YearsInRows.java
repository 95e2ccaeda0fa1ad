package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.grid.Column;
import dev.turnpoint.formats.internal.data.grid.Grid;
import dev.turnpoint.formats.internal.data.grid.Numbers;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel.Span;
import dev.turnpoint.formats.internal.data.table.Row;
import dev.turnpoint.formats.internal.data.table.Table;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** One series with a row for each year and a column for each month or quarter, as the BLS shows. */
record YearsInRows(Head head, Row header) {
  private static final int WIDEST = 20;

  static Optional<Layout> recognise(Head head) {
    return head.firstRow(
            row ->
                row.width() < WIDEST
                    && Heading.YEAR.isAt(row, 0)
                    && List.of(4, 12).contains(withinYear(row).length))
        .map(row -> new YearsInRows(head, row))
        .map(years -> new UndatedLayout(head, Format.YEARS_IN_ROWS, years::fill));
  }

  private static int[] withinYear(Row header) {
    return IntStream.range(1, header.width())
        .filter(
            column ->
                PeriodLabel.parse("2000 " + header.text(column))
                    .filter(label -> label.span() != Span.YEAR)
                    .isPresent())
        .toArray();
  }

  private String newestYear(Table table) {
    NavigableSet<String> years = new TreeSet<>();
    table.forEachBelow(
        header,
        row -> {
          if (row.text(0).matches("\\d{4}")) {
            years.add(row.text(0));
          }
        });
    return years.isEmpty() ? "" : years.last();
  }

  private void fill(Grid grid, String defaultName) {
    Table table = head.table();
    Column column = grid.column(head.loneSeries(header, defaultName), header.line());
    int[] cells = withinYear(header);
    String newest = newestYear(table);
    table.forEachBelow(
        header,
        row -> {
          if (Numbers.hasNumber(row, 0) && !OtherRows.matches(row.text(0))) {
            // Only the newest year may be taken to stop early.
            table.requireCells(row, row.text(0).equals(newest) ? 0 : cells[cells.length - 1] + 1);
            for (int cell : cells) {
              String date = row.text(0) + " " + header.text(cell);
              grid.put(column, grid.labels().require(date, row.line()), row, cell);
            }
          }
        });
  }
}
