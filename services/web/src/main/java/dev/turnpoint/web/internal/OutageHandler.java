package dev.turnpoint.web.internal;

import dev.turnpoint.bus.internal.BusException;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;

/** Tells the caller that the broker or the registry is away, and that a retry may succeed. */
@Singleton
final class OutageHandler implements ExceptionHandler<BusException, HttpResponse<?>> {

  @Override
  @SuppressWarnings("rawtypes") // Micronaut's interface declares the raw type.
  public HttpResponse<?> handle(HttpRequest request, BusException outage) {
    return Problem.unavailable(outage.getMessage()).response();
  }
}
