package dev.turnpoint.web.internal;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A refusal, answered as RFC 9457 problem details with the field at fault. */
public final class ProblemException extends RuntimeException {
  static final String MEDIA_TYPE = "application/problem+json";
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;
  private final @Nullable String field;

  /**
   * A problem whose detail gives the cause and the remedy.
   *
   * @param field a parameter, a header, a key of the body, or "body" for the whole of it
   */
  public ProblemException(HttpStatus status, @Nullable String field, @Nullable String detail) {
    super(detail, null, false, false);
    this.status = status;
    this.field = field;
  }

  public static ProblemException invalid(String field, @Nullable String detail) {
    return new ProblemException(HttpStatus.BAD_REQUEST, field, detail);
  }

  public static ProblemException notFound(String field, @Nullable String detail) {
    return new ProblemException(HttpStatus.NOT_FOUND, field, detail);
  }

  public MutableHttpResponse<Map<String, Object>> response() {
    return HttpResponse.status(status).contentType(MEDIA_TYPE).body(body());
  }

  Map<String, Object> body() {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("type", "about:blank");
    body.put("title", status.getReason());
    body.put("status", status.getCode());
    body.put("detail", String.valueOf(getMessage()));
    if (field != null) {
      body.put("field", field);
    }
    return body;
  }
}
