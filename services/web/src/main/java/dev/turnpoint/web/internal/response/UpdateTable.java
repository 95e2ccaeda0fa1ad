package dev.turnpoint.web.internal.response;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.turnpoint.web.internal.readmodel.ResultSummary;
import dev.turnpoint.web.internal.readmodel.StoredUpdate;
import io.micronaut.openapi.annotation.OpenAPIExtraSchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;

/** Rows from one update of a model. CSV has released and pseudoRealTime as its last columns. */
public record UpdateTable<T>(
    @JsonUnwrapped UpdateSource source, @JsonIgnore List<String> columns, List<T> items)
    implements Tabular {

  /** The update that the rows come from. */
  @OpenAPIExtraSchema
  @Schema(name = "Source")
  public record UpdateSource(
      String model, long sequence, String releaseId, Instant released, boolean pseudoRealTime) {}

  public static <T> UpdateTable<T> of(StoredUpdate update, List<String> columns, List<T> items) {
    ResultSummary row = update.result();
    String model = update.probability().getModel();
    UpdateSource source =
        new UpdateSource(
            model, row.sequence(), row.releaseId(), row.released(), row.pseudoRealTime());
    return new UpdateTable<>(source, columns, items);
  }
}
