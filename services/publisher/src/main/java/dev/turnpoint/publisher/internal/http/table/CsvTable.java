package dev.turnpoint.publisher.internal.http.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.bus.internal.CsvOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a table as a header line and a line for each row. */
final class CsvTable {
  private CsvTable() {}

  static <T> void write(Table<T> table, OutputStream out) throws IOException {
    try (CsvOutput csv = new CsvOutput(new OutputStreamWriter(out, UTF_8))) {
      List<String> names = new ArrayList<>(table.columnNames());
      names.addAll(table.repeatedInCsv().keySet());
      csv.row(names);
      for (T row : table.rows()) {
        List<@Nullable Object> cells = table.cells(row);
        cells.addAll(table.repeatedInCsv().values());
        csv.row(cells);
      }
    }
  }
}
