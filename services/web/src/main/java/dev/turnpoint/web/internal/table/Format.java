package dev.turnpoint.web.internal.table;

import dev.turnpoint.web.internal.ProblemException;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The form in which a caller wants a table. */
public enum Format {
  JSON,
  CSV;

  /** The format that a query names, or else the one that the Accept header prefers. */
  public static Format of(@Nullable String named, HttpRequest<?> request) {
    if (named == null) {
      boolean csv = request.accept().stream().limit(1).anyMatch(MediaType.TEXT_CSV_TYPE::equals);
      return csv ? CSV : JSON;
    }
    return switch (named) {
      case "json" -> JSON;
      case "csv" -> CSV;
      default ->
          throw ProblemException.invalid(
              "format", "'" + named + "' is no format. Use json or csv.");
    };
  }

  public HttpResponse<byte[]> answer(Table<?> table) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      if (this == CSV) {
        CsvTable.write(table, body);
      } else {
        JsonTable.write(table, body);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return HttpResponse.ok(body.toByteArray())
        .contentType(this == CSV ? "text/csv;charset=utf-8" : MediaType.APPLICATION_JSON);
  }
}
