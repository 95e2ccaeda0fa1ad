package dev.turnpoint.app.internal.command.fit;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.app.internal.console.ConsoleTable;
import dev.turnpoint.formats.internal.output.CsvOutput;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows of results, which can be printed in any format. */
record ResultTable(List<String> columns, Iterable<List<@Nullable Object>> rows) {
  /** Stored draws are single precision. */
  private static final MathContext DIGITS = new MathContext(7);

  /** How results are printed. */
  enum FitFormat {
    TABLE,
    CSV,
    JSON
  }

  /** Rows that are made as they are printed, since draws can run to millions of cells. */
  static ResultTable of(List<String> columns, int count, IntFunction<List<@Nullable Object>> row) {
    return new ResultTable(columns, () -> IntStream.range(0, count).mapToObj(row).iterator());
  }

  /** A mutable row. */
  static List<@Nullable Object> cells(@Nullable Object... cells) {
    return new ArrayList<>(Arrays.asList(cells));
  }

  void print(FitFormat format, PrintWriter out) throws IOException {
    switch (format) {
      case TABLE -> printTable(out);
      case CSV -> printCsv(out);
      case JSON -> printJson(objects(), out);
    }
  }

  /** The rows as objects keyed by column. */
  List<Map<String, @Nullable Object>> objects() {
    List<Map<String, @Nullable Object>> objects = new ArrayList<>();
    for (List<@Nullable Object> row : rows) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      for (int column = 0; column < row.size(); column++) {
        object.put(columns.get(column), row.get(column));
      }
      objects.add(object);
    }
    return objects;
  }

  static void printJson(Object value, PrintWriter out) throws IOException {
    out.println(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(value));
  }

  void printTable(PrintWriter out) {
    ConsoleTable table =
        new ConsoleTable(columns.stream().map(ConsoleTable::plain).toArray(String[]::new));
    for (List<@Nullable Object> row : rows) {
      table.row(row.stream().map(ResultTable::forReading).toArray());
    }
    table.print(out);
  }

  private void printCsv(PrintWriter out) throws IOException {
    CsvOutput csv = new CsvOutput(out);
    csv.row(columns);
    for (List<@Nullable Object> row : rows) {
      csv.row(row.stream().map(ResultTable::forPrograms).toList());
    }
    csv.flush();
  }

  private static String forReading(@Nullable Object cell) {
    return cell instanceof Double number
        ? String.format(Locale.ROOT, "%.4f", number)
        : forPrograms(cell);
  }

  private static String forPrograms(@Nullable Object cell) {
    if (cell instanceof Double number) {
      BigDecimal rounded = new BigDecimal(number, DIGITS).stripTrailingZeros();
      return Math.abs(number) < 1 ? rounded.toString() : rounded.toPlainString();
    }
    return cell == null ? "" : cell.toString();
  }
}
