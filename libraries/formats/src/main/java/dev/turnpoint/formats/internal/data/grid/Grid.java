package dev.turnpoint.formats.internal.data.grid;

import dev.turnpoint.formats.internal.data.Limit;
import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.table.Row;
import dev.turnpoint.formats.internal.data.table.Table;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Series;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Collects a table's values by name and date, in any order, and makes series of them. */
public final class Grid {
  /** Columns grow in steps, so they may hold this much more room than values. */
  private static final double SPARE_ROOM = 1.15;

  private static final char UNDECODABLE = 0xfffd;
  private static final Pattern SPACING = Pattern.compile("[\\p{Cc}\\h]+");
  private static final int LAST_CODE = 7;

  private final Table table;
  private final ReadOptions options;
  private final Numbers numbers;
  private final Labels labels;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Omissions omissions = new Omissions();
  private long capacity;

  private Grid(Table table, ReadOptions options, Numbers numbers) {
    this.table = table;
    this.options = options;
    this.numbers = numbers;
    this.labels = new Labels(table);
  }

  /** Fills a grid. The filler may be run twice, on a fresh grid, to try another decimal mark. */
  public static Grid fill(Table table, ReadOptions options, Consumer<Grid> filler) {
    return Numbers.reading(
        table,
        options.decimalMark(),
        numbers -> {
          Grid grid = new Grid(table, options, numbers);
          filler.accept(grid);
          return grid;
        });
  }

  public Labels labels() {
    return labels;
  }

  /** The column of that name, which is made if it is new. */
  public Column column(String written, long line) {
    Limit.NAME_CHARACTERS.check(written.length(), table.name() + ", line " + line);
    String name =
        SPACING.matcher(Normalizer.normalize(written, Normalizer.Form.NFC)).replaceAll(" ");
    if (name.indexOf(UNDECODABLE) >= 0) {
      throw table.error(
          line,
          Table.quote(name) + " has a letter in another encoding. Retype it, or give --encoding.");
    }
    Column column = columns.computeIfAbsent(name, Column::new);
    Limit.SERIES.check(columns.size(), table.name());
    return column;
  }

  /** Records a cell as the publisher's transformation code for a column. */
  public void putTransformCode(Column column, Row row, int cell) {
    double code = numbers.read(row, cell);
    if (code == Numbers.TEXT) {
      column.sawText(row.text(cell), row.line());
    } else if (code >= 1 && code <= LAST_CODE && code == Math.rint(code)) {
      column.transformCode((int) code);
    } else if (!Double.isNaN(code)) {
      throw table.error(
          row.line(),
          "%s has transformation code %s. Use 1 to 7."
              .formatted(Table.quote(column.name()), row.text(cell)));
    }
  }

  /** Has a note name a row whose numbers are not stored. */
  public void leaveOutAsFootnote(Row row) {
    omissions.add(Omissions.Reason.FOOTNOTE, "line " + row.line());
  }

  /** Stores a cell. The same value may come twice for a date, but two different ones may not. */
  public void put(Column column, int label, Row row, int cell) {
    double value = numbers.read(row, cell);
    if (value == Numbers.TEXT) {
      column.sawText(row.text(cell), row.line());
    } else if (!Double.isNaN(value)) {
      double held = column.at(label);
      if (!Double.isNaN(held) && held != value) {
        throw twice(column, label, row.line());
      }
      capacity -= column.capacity();
      column.set(label, value);
      capacity += column.capacity();
      if (capacity > SPARE_ROOM * Limit.VALUES.most()) {
        throw Limit.VALUES.exceededBy(table.name());
      }
    }
  }

  private InputException twice(Column column, int label, long line) {
    return table.error(
        line,
        "%s has a second, different value for %s. Remove one of them."
            .formatted(Table.quote(column.name()), labels.get(label).text()));
  }

  /** The series, in the order of their columns. This empties the grid. */
  public List<Series> series(Convention convention) {
    List<Series> series = new ArrayList<>();
    refuseStrayText();
    Timeline timeline = new Timeline(table, labels, options, convention, omissions);
    long values = 0;
    for (Column column : columns.values()) {
      if (!column.hasValues()) {
        omissions.add(
            column.firstText() == null ? Omissions.Reason.EMPTY : Omissions.Reason.TEXT,
            column.name());
      }
      for (Series one : timeline.series(column)) {
        values += one.size();
        Limit.VALUES.check(values, table.name());
        int code = column.transformCode();
        series.add(code == 0 ? one : one.withTransformCode(code));
      }
      column.clear();
    }
    omissions.report(table, options, values > 0);
    return series;
  }

  /** Text among numbers is a mistake; a column of nothing but text is a remark. */
  private void refuseStrayText() {
    boolean anyValues = columns.values().stream().anyMatch(Column::hasValues);
    for (Column column : columns.values()) {
      String text = column.firstText();
      if (text != null && (column.hasValues() || !anyValues || Numbers.isNumber(text))) {
        throw table.error(
            column.firstTextLine(),
            "in " + Table.quote(column.name()) + ", " + numbers.explain(text));
      }
    }
  }
}
