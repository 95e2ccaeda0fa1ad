package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.grid.Column;
import dev.turnpoint.formats.internal.data.grid.Grid;
import dev.turnpoint.formats.internal.data.grid.Labels;
import dev.turnpoint.formats.internal.data.grid.Numbers;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.table.Row;
import dev.turnpoint.formats.internal.data.table.Table;
import dev.turnpoint.model.InputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the rows of a table whose dates run downwards into a grid. */
final class ColumnFiller {
  /** Joins a series' name to its row's release date in the name of a grid's column. */
  static final String RELEASED_ON = " as of ";

  private final Table table;
  private final Shape shape;
  private final String loneSeries;
  private final Grid grid;
  private final Function<Row, String> dates;
  private final int[] values;
  private final Map<String, @Nullable Column[]> columnsByKey = new HashMap<>();
  private Row header;

  ColumnFiller(Table table, Shape shape, String loneSeries, Grid grid) {
    this.table = table;
    this.shape = shape;
    this.loneSeries = loneSeries;
    this.grid = grid;
    dates = shape.dates().reader();
    values = shape.values().stream().mapToInt(Integer::intValue).toArray();
    header = shape.header();
  }

  void fill() {
    table.forEachBelow(shape.header(), this::add);
  }

  private void add(Row row) {
    String date = dates.apply(row);
    int label = grid.labels().add(date, row.line());
    if (label == Labels.NONE) {
      addUndated(row, date);
      return;
    }
    table.requireCells(row, values.length == 0 ? 0 : values[values.length - 1] + 1);
    refuseNumbers(row, header.width(), row.width());
    @Nullable Column[] columns = columns(row);
    for (int i = 0; i < values.length; i++) {
      Column column = columns[i];
      if (column == null) {
        refuseNumbers(row, values[i], values[i] + 1);
      } else {
        grid.put(column, label, row, values[i]);
      }
    }
  }

  private void addUndated(Row row, String date) {
    int dateColumn = shape.dates().column();
    if (Heading.TRANSFORM.isAt(row, dateColumn)) {
      addTransformCodes(row);
    } else if (isHeader(row)) {
      switchHeader(row);
    } else if (IntStream.of(values).anyMatch(column -> Numbers.isNumber(row.text(column)))) {
      String text = date.isEmpty() ? row.text(0) : date;
      if (OtherRows.isProse(text)) {
        grid.leaveOutAsFootnote(row);
      } else if (!OtherRows.matches(text)) {
        grid.labels().require(date, row.line());
      }
    }
  }

  private boolean isHeader(Row row) {
    int column = shape.dates().column();
    return row.width() > 1
        && row.word(column).equals(header.word(column))
        && !Numbers.hasNumber(row, column)
        && (!row.isEmpty(column) || row.width() == header.width())
        && grid.labels().size() > 0;
  }

  /** Pasted tables repeat their header, and a wide one may name other series the second time. */
  private void switchHeader(Row row) {
    if (row.texts().equals(header.texts())) {
      return;
    }
    if (!shape.isWide() || row.width() != header.width()) {
      throw table.error(
          row.line(), "a second table with other columns begins. Put it in a file of its own.");
    }
    header = row.copy();
    columnsByKey.clear();
  }

  private void addTransformCodes(Row row) {
    @Nullable Column[] columns = columns(row);
    for (int i = 0; i < values.length; i++) {
      Column column = columns[i];
      if (column != null) {
        grid.putTransformCode(column, row, values[i]);
      }
    }
  }

  private void refuseNumbers(Row row, int from, int to) {
    for (int column = from; column < to; column++) {
      if (!row.isEmpty(column) && Numbers.isNumber(row.text(column))) {
        throw table.error(
            row.line(),
            "column %d holds %s but has no name on line %d. Name it, or look for a stray separator in this row."
                .formatted(column + 1, Table.quote(row.text(column)), header.line()));
      }
    }
  }

  private @Nullable Column[] columns(Row row) {
    String key = shape.key().apply(row);
    if (key.isEmpty() && !shape.isWide()) {
      throw table.error(
          row.line(), "this row names no series. Fill in the name, or remove the row.");
    }
    String suffix = "";
    if (shape.released() != Heading.ABSENT) {
      suffix = RELEASED_ON + releaseDate(row);
    }
    @Nullable Column[] columns = columnsByKey.get(key + suffix);
    if (columns == null) {
      columns = newColumns(key, suffix, shape.isWide() ? header.line() : row.line());
      columnsByKey.put(key + suffix, columns);
    }
    return columns;
  }

  private String releaseDate(Row row) {
    String date = row.text(shape.released());
    if (PeriodLabel.parse(date).isEmpty()) {
      throw table.error(
          row.line(), Table.quote(date) + " is not a release date. Write it like 2008-10-31.");
    }
    return date;
  }

  private @Nullable Column[] newColumns(String key, String suffix, long line) {
    @Nullable Column[] columns = new Column[values.length];
    Set<Column> used = new HashSet<>();
    for (int i = 0; i < values.length; i++) {
      String name = name(key, values[i]);
      if (!name.isEmpty()) {
        columns[i] = grid.column(name + suffix, line);
        if (!used.add(columns[i])) {
          throw twoColumns(name);
        }
      }
    }
    return columns;
  }

  private String name(String key, int column) {
    String title = header.text(column);
    if (key.isEmpty()) {
      return values.length == 1 && Heading.VALUE.isAt(header, column) ? loneSeries : title;
    }
    return values.length == 1 ? key : key + "." + title;
  }

  private InputException twoColumns(String name) {
    return table.error(
        header.line(), "two columns are named " + Table.quote(name) + ". Rename or remove one.");
  }
}
