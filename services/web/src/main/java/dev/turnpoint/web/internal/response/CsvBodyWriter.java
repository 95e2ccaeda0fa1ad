package dev.turnpoint.web.internal.response;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.turnpoint.formats.internal.output.CsvOutput;
import io.micronaut.core.type.Argument;
import io.micronaut.core.type.MutableHeaders;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.body.MessageBodyWriter;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a header line, then a line for each row with the same values as its JSON. */
@Singleton
@Produces(MediaType.TEXT_CSV)
final class CsvBodyWriter implements MessageBodyWriter<Tabular> {
  private final ObjectMapper json;

  CsvBodyWriter(ObjectMapper json) {
    this.json = json;
  }

  /** Routes produce any type, so Micronaut would otherwise use this writer for JSON too. */
  @Override
  public boolean isWriteable(Argument<Tabular> type, @Nullable MediaType mediaType) {
    return MediaType.TEXT_CSV_TYPE.equals(mediaType);
  }

  @Override
  public void writeTo(
      Argument<Tabular> type,
      MediaType mediaType,
      Tabular table,
      MutableHeaders headers,
      OutputStream out) {
    Map<String, String> repeated = new LinkedHashMap<>();
    // Without these, a row that is copied out of the file could mislead.
    if (table instanceof UpdateTable<?> update) {
      repeated.put("released", update.source().released().toString());
      repeated.put("pseudoRealTime", String.valueOf(update.source().pseudoRealTime()));
    }
    List<String> columns = new ArrayList<>(table.columns());
    columns.addAll(repeated.keySet());
    try (CsvOutput csv = new CsvOutput(new OutputStreamWriter(out, UTF_8))) {
      csv.row(columns);
      for (Object item : table.items()) {
        ObjectNode row = json.valueToTree(item);
        repeated.forEach(row::put);
        csv.row(columns.stream().map(column -> row.path(column).asText("")).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
