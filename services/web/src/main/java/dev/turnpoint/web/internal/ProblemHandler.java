package dev.turnpoint.web.internal;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;

/** Answers a thrown {@link Problem}. */
@Singleton
final class ProblemHandler implements ExceptionHandler<Problem, HttpResponse<?>> {

  @Override
  @SuppressWarnings("rawtypes") // Micronaut's interface declares the raw type.
  public HttpResponse<?> handle(HttpRequest request, Problem problem) {
    return problem.response();
  }
}
