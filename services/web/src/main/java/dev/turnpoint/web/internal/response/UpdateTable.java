package dev.turnpoint.web.internal.response;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.turnpoint.schemas.ProbabilityEvent;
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
    ProbabilityEvent event = update.probability();
    UpdateSource source =
        new UpdateSource(
            event.getModel(),
            event.getSequence(),
            event.getReleaseId(),
            event.getReleased(),
            event.getPseudoRealTime());
    return new UpdateTable<>(source, columns, items);
  }
}
