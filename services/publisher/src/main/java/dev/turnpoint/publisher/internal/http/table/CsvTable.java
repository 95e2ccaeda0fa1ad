package dev.turnpoint.publisher.internal.http.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.bus.internal.CsvOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;

/** Writes a table as a header line and a line for each row. */
final class CsvTable {
  private CsvTable() {}

  static <T> void write(Table<T> table, OutputStream out) throws IOException {
    try (CsvOutput csv = new CsvOutput(new OutputStreamWriter(out, UTF_8))) {
      csv.row(table.columnNames());
      table.rows().forEach(row -> csv.row(table.cells(row)));
    }
  }
}
