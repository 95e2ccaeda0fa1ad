package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.table.InputRow;
import java.util.List;
import java.util.function.Function;

/**
 * Which columns hold what, in a table whose dates run downwards. A wide table has no keys; a long
 * one has keys and one column of values.
 *
 * @param key the part of a series' name that its row gives; empty if the column gives it all
 * @param values the columns that hold values
 * @param released the column of release dates, or {@link Keyword#ABSENT}
 */
record ColumnRoles(
    InputRow header,
    DateColumns dates,
    Function<InputRow, String> key,
    List<Integer> values,
    int released) {

  /** The key of a wide table. */
  static final Function<InputRow, String> NO_KEY = row -> "";

  boolean isWide() {
    return key.equals(NO_KEY);
  }

  /** A key that joins the cells of some columns with dots. */
  static Function<InputRow, String> joining(List<Integer> columns) {
    return columns.size() == 1
        ? row -> row.text(columns.get(0))
        : row -> String.join(".", columns.stream().map(row::text).toList());
  }
}
