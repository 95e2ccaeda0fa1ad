package dev.turnpoint.web.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a table as its context and an array of objects named "items". */
final class JsonTable {
  private static final JsonFactory JSON = new JsonFactory();

  private JsonTable() {}

  static <T> void write(Table<T> table, OutputStream out) throws IOException {
    List<String> names = table.columnNames();
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      for (Map.Entry<String, Object> fact : table.context().entrySet()) {
        field(json, fact.getKey(), fact.getValue());
      }
      json.writeArrayFieldStart("items");
      for (T row : table.rows()) {
        List<@Nullable Object> cells = table.cells(row);
        json.writeStartObject();
        for (int i = 0; i < names.size(); i++) {
          field(json, names.get(i), cells.get(i));
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private static void field(JsonGenerator json, String name, @Nullable Object cell)
      throws IOException {
    boolean plain = cell == null || cell instanceof Number || cell instanceof Boolean;
    json.writeObjectField(name, plain ? cell : String.valueOf(cell));
  }
}
