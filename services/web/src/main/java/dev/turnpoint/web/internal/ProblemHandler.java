package dev.turnpoint.web.internal;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;

/** Answers a thrown {@link ProblemException}. */
@Singleton
final class ProblemHandler implements ExceptionHandler<ProblemException, HttpResponse<?>> {

  @Override
  @SuppressWarnings("rawtypes") // Micronaut's interface declares the raw type.
  public HttpResponse<?> handle(HttpRequest request, ProblemException problem) {
    return problem.response();
  }
}
