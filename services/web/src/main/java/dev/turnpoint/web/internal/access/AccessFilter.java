package dev.turnpoint.web.internal.access;

import dev.turnpoint.web.internal.HttpSettings;
import dev.turnpoint.web.internal.Problem;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.annotation.PreMatching;
import java.util.Optional;

/** Applies the {@link AccessPolicy} before any route is chosen, health and metrics included. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class AccessFilter {
  private static final String CONTENT_POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final AccessPolicy policy;

  AccessFilter(HttpSettings settings) {
    policy = new AccessPolicy(settings.token());
  }

  @PreMatching
  @RequestFilter
  Optional<HttpResponse<?>> admit(HttpRequest<?> request) {
    return policy
        .refusal(request.getMethodName(), request.getPath(), request.getHeaders()::get)
        .map(AccessFilter::refuse);
  }

  @ResponseFilter
  void restrictBrowsers(MutableHttpResponse<?> response) {
    response
        .getHeaders()
        .set("Content-Security-Policy", CONTENT_POLICY)
        .set("X-Content-Type-Options", "nosniff")
        .set(HttpHeaders.CACHE_CONTROL, "no-store");
  }

  private static HttpResponse<?> refuse(Problem problem) {
    MutableHttpResponse<?> response = problem.response();
    return response.status() == HttpStatus.UNAUTHORIZED
        ? response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
        : response;
  }
}
