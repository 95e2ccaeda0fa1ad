package dev.turnpoint.web.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.formats.internal.output.CsvOutput;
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
