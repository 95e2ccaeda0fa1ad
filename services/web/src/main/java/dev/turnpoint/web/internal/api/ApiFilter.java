package dev.turnpoint.web.internal.api;

import dev.turnpoint.web.internal.ProblemException;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import io.micronaut.context.annotation.Requires;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.HttpServerConfiguration;
import io.micronaut.http.uri.UriMatchVariable;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.UriRouteInfo;
import java.util.List;
import java.util.stream.Stream;

/** Refuses a request that would otherwise get a wrong answer, or none. */
@ServerFilter(ApiRoutes.ROOT + "/**")
@Requires(beans = ReadModel.class)
public final class ApiFilter {
  private final ReadModel readModel;
  private final long maxBytes;

  ApiFilter(ReadModel readModel, HttpServerConfiguration server) {
    this.readModel = readModel;
    maxBytes = server.getMaxRequestSize();
  }

  /** The query parameters that a route takes. */
  public static List<String> queryNames(UriRouteInfo<?, ?> route) {
    return Stream.concat(
            route.getUriMatchTemplate().getVariables().stream()
                .filter(UriMatchVariable::isQuery)
                .map(UriMatchVariable::getName),
            Stream.<Argument<?>>of(route.getTargetMethod().getArguments())
                .filter(argument -> argument.isAnnotationPresent(QueryValue.class))
                .map(Argument::getName))
        .toList();
  }

  @RequestFilter
  void check(HttpRequest<?> request) {
    if (RouteAttributes.getRouteInfo(request).orElse(null) instanceof UriRouteInfo<?, ?> route) {
      checkQuery(request, queryNames(route));
    }
    // Once a route has opened such a body, the server stops reading it and the sender hangs.
    if (request.getContentLength() > maxBytes) {
      throw RequestBodies.overTheServersLimit();
    }
    if (!readModel.ready()) {
      throw new ProblemException(
          HttpStatus.SERVICE_UNAVAILABLE,
          null,
          "The server is still reading its topics. Try again in a moment.");
    }
  }

  /** A misspelt asOf must not be answered with today's figures. */
  private static void checkQuery(HttpRequest<?> request, List<String> known) {
    for (String name : request.getParameters().names()) {
      if (!known.contains(name)) {
        String choice = known.isEmpty() ? "none" : String.join(", ", known);
        throw ProblemException.invalid(
            name, "There is no parameter '%s'. This route takes %s.".formatted(name, choice));
      }
      if (request.getParameters().getAll(name).size() > 1) {
        throw ProblemException.invalid(name, name + " is given twice. Give it once.");
      }
    }
  }
}
