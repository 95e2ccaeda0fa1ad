package dev.turnpoint.app.internal.console;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Rows in aligned columns. A column of numbers is set to the right. */
public final class ConsoleTable {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]*%?");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}]");

  private final List<List<String>> rows = new ArrayList<>();

  public ConsoleTable(String... header) {
    rows.add(List.of(header));
  }

  /** Users' text with nothing in it that a terminal would act on. */
  public static String plain(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** Adds a row with one cell for each column. */
  public ConsoleTable row(Object... cells) {
    if (cells.length != rows.get(0).size()) {
      throw new IllegalArgumentException("A row needs one cell for each of " + rows.get(0));
    }
    rows.add(Arrays.stream(cells).map(cell -> plain(String.valueOf(cell))).toList());
    return this;
  }

  public void print(PrintWriter out) {
    List<String> formats = new ArrayList<>();
    for (int column = 0; column < rows.get(0).size(); column++) {
      formats.add(format(column));
    }
    String line = String.join("  ", formats);
    rows.forEach(row -> out.println(line.formatted(row.toArray()).stripTrailing()));
  }

  private String format(int column) {
    int width = rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
    boolean numbers =
        rows.stream().skip(1).allMatch(row -> NUMBER.matcher(row.get(column)).matches());
    return "%" + (numbers ? "" : "-") + Math.max(1, width) + "s";
  }
}
