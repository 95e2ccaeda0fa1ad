package dev.turnpoint.web.internal;

import io.micronaut.context.annotation.Primary;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;
import java.util.Map;

/**
 * Gives the framework's own errors the form of a {@link ProblemException}. Their messages are not
 * passed on, as they may quote a request that holds a secret.
 */
@Singleton
@Primary
final class FrameworkErrorProcessor implements ErrorResponseProcessor<Map<String, Object>> {

  @Override
  public MutableHttpResponse<Map<String, Object>> processResponse(
      ErrorContext context, MutableHttpResponse<?> response) {
    boolean head = context.getRequest().getMethod() == HttpMethod.HEAD;
    return response
        .contentType(ProblemException.MEDIA_TYPE)
        .body(head ? null : describe(response.status()).body());
  }

  private static ProblemException describe(HttpStatus status) {
    String see = " See /api/v1/openapi.json.";
    return switch (status) {
      case NOT_FOUND -> new ProblemException(status, null, "There is no such route." + see);
      case METHOD_NOT_ALLOWED ->
          new ProblemException(status, null, "The route lacks that method." + see);
      case NOT_ACCEPTABLE ->
          new ProblemException(
              status, HttpHeaders.ACCEPT, "The route cannot answer in that type." + see);
      default ->
          status.getCode() < HttpStatus.INTERNAL_SERVER_ERROR.getCode()
              ? new ProblemException(status, null, "The request could not be understood." + see)
              : new ProblemException(status, null, "The server failed. Its log has the cause.");
    };
  }
}
