package dev.turnpoint.web.internal;

import dev.turnpoint.web.internal.Problem.ProblemDetails;
import io.micronaut.context.annotation.Primary;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;

/**
 * Answers a thrown {@link Problem}, and gives the framework's own errors the same form. Their
 * messages are left out, as they may quote a request that holds a secret.
 */
@Singleton
@Primary
final class ProblemResponseProcessor implements ErrorResponseProcessor<ProblemDetails> {

  @Override
  public MutableHttpResponse<ProblemDetails> processResponse(
      ErrorContext context, MutableHttpResponse<?> response) {
    Problem problem =
        context.getRootCause().orElse(null) instanceof Problem thrown
            ? thrown
            : describe(response.status());
    boolean head = context.getRequest().getMethod() == HttpMethod.HEAD;
    return response
        .contentType(MediaType.APPLICATION_JSON_PROBLEM)
        .body(head ? null : problem.details());
  }

  private static Problem describe(HttpStatus status) {
    String see = " See /api/v1/openapi.json.";
    return switch (status) {
      case NOT_FOUND -> new Problem(status, null, "There is no such route." + see);
      case METHOD_NOT_ALLOWED -> new Problem(status, null, "The route lacks that method." + see);
      case NOT_ACCEPTABLE ->
          new Problem(status, HttpHeaders.ACCEPT, "The route cannot answer in that type." + see);
      default ->
          status.getCode() < HttpStatus.INTERNAL_SERVER_ERROR.getCode()
              ? new Problem(status, null, "The request could not be understood." + see)
              : new Problem(status, null, "The server failed. Its log has the cause.");
    };
  }
}
