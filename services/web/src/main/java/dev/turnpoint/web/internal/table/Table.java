package dev.turnpoint.web.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/**
 * Rows with named columns. A cell is a number, a boolean, null, or something to show as text.
 *
 * @param <T> what a row is made from
 */
public final class Table<T> {
  private final List<T> rows;
  private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();
  private final Map<String, Object> context = new LinkedHashMap<>();
  private final Map<String, Object> repeatedInCsv = new LinkedHashMap<>();

  private Table(List<T> rows) {
    this.rows = rows;
  }

  public static <T> Table<T> of(List<T> rows) {
    return new Table<>(rows);
  }

  /** A column for each field of a flat Avro record. */
  public static <T extends IndexedRecord> Table<T> ofRecords(Schema schema, List<T> rows) {
    Table<T> table = new Table<>(rows);
    schema.getFields().forEach(field -> table.column(field.name(), row -> row.get(field.pos())));
    return table;
  }

  public Table<T> column(String name, Function<T, @Nullable Object> cell) {
    columns.put(name, cell);
    return this;
  }

  /** A fact about all the rows, which JSON gives beside them and CSV leaves out. */
  public Table<T> about(String name, Object value) {
    context.put(name, value);
    return this;
  }

  /** A fact without which a row could mislead, so that CSV repeats it in a last column. */
  public Table<T> aboutEachRow(String name, Object value) {
    repeatedInCsv.put(name, value);
    return about(name, value);
  }

  Map<String, Object> repeatedInCsv() {
    return repeatedInCsv;
  }

  List<T> rows() {
    return rows;
  }

  List<String> columnNames() {
    return List.copyOf(columns.keySet());
  }

  Map<String, Object> context() {
    return context;
  }

  /** A row's cells. NaN and the infinities, which neither format can hold, become null. */
  List<@Nullable Object> cells(T row) {
    List<@Nullable Object> cells = new ArrayList<>(columns.size());
    for (Function<T, @Nullable Object> column : columns.values()) {
      Object cell = column.apply(row);
      cells.add(cell instanceof Double number && !Double.isFinite(number) ? null : cell);
    }
    return cells;
  }
}
