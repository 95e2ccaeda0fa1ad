package dev.turnpoint.web.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.exceptions.HttpStatusException;
import io.micronaut.openapi.annotation.OpenAPIExtraSchema;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A refusal, answered as RFC 9457 problem details with the field at fault. */
public final class Problem extends HttpStatusException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String field;

  /** A refusal or a failure. */
  @OpenAPIExtraSchema
  @Schema(name = "Problem")
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record ProblemDetails(
      String type,
      String title,
      int status,
      @Schema(description = "The cause and the remedy.") String detail,
      @Schema(description = "The parameter, header or key at fault, or body.", nullable = false)
          @Nullable String field) {}

  public Problem(HttpStatus status, @Nullable String field, @Nullable String detail) {
    super(status, detail);
    this.field = field;
  }

  public static Problem invalid(String field, @Nullable String detail) {
    return new Problem(HttpStatus.BAD_REQUEST, field, detail);
  }

  public static Problem notFound(String field, @Nullable String detail) {
    return new Problem(HttpStatus.NOT_FOUND, field, detail);
  }

  /** A retry may succeed. */
  public static Problem unavailable(@Nullable String detail) {
    return new Problem(HttpStatus.SERVICE_UNAVAILABLE, null, detail);
  }

  public MutableHttpResponse<ProblemDetails> response() {
    return HttpResponse.status(getStatus())
        .contentType(MediaType.APPLICATION_JSON_PROBLEM)
        .body(details());
  }

  ProblemDetails details() {
    String detail = String.valueOf(getMessage());
    return new ProblemDetails(
        "about:blank", getStatus().getReason(), getStatus().getCode(), detail, field);
  }
}
