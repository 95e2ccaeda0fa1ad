package dev.turnpoint.web.internal.api;

import dev.turnpoint.web.internal.Problem;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import dev.turnpoint.web.internal.response.Tabular;
import io.micronaut.context.annotation.Requires;
import io.micronaut.core.beans.BeanIntrospection;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.RequestBean;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.HttpServerConfiguration;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteInfo;
import io.micronaut.web.router.UriRouteInfo;
import java.util.List;
import java.util.stream.Stream;

/** Checks each request's query, size and timing, and chooses its response's format. */
@ServerFilter(ApiRoutes.ROOT + "/**")
@Requires(beans = ReadModel.class)
public final class ApiFilter {
  static final String FORMAT = "format";

  private final ReadModel readModel;
  private final long maxBytes;

  ApiFilter(ReadModel readModel, HttpServerConfiguration server) {
    this.readModel = readModel;
    maxBytes = server.getMaxRequestSize();
  }

  /** The query parameters that a route takes. */
  public static List<String> queryNames(UriRouteInfo<?, ?> route) {
    Stream<String> declared =
        Stream.<Argument<?>>of(route.getTargetMethod().getArguments())
            .flatMap(ApiFilter::fields)
            .filter(field -> field.isAnnotationPresent(QueryValue.class))
            .map(Argument::getName);
    return Stream.concat(declared, offersCsv(route) ? Stream.of(FORMAT) : Stream.empty()).toList();
  }

  static boolean offersCsv(RouteInfo<?> route) {
    return Tabular.class.isAssignableFrom(route.getResponseBodyType().getType());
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
      throw Problem.unavailable("The server is still reading its topics. Try again in a moment.");
    }
  }

  /** The parameter "format" overrides the Accept header. JSON is the default. */
  @ResponseFilter
  HttpResponse<?> chooseFormat(HttpRequest<?> request, MutableHttpResponse<?> response) {
    RouteInfo<?> route = RouteAttributes.getRouteInfo(request).orElse(null);
    if (route == null || response.code() >= HttpStatus.NO_CONTENT.getCode()) {
      return response;
    }
    boolean csv =
        offersCsv(route)
            && request.accept().stream().limit(1).anyMatch(MediaType.TEXT_CSV_TYPE::equals);
    String format = request.getParameters().getFirst(FORMAT).orElse(csv ? "csv" : "json");
    MediaType declared = route.getProduces().get(0);
    return switch (format) {
      case "csv" -> response.contentType("text/csv;charset=utf-8");
      case "json" ->
          response.contentType(
              declared.equals(MediaType.ALL_TYPE) ? MediaType.APPLICATION_JSON_TYPE : declared);
      default ->
          Problem.invalid(FORMAT, "'" + format + "' is no format. Use json or csv.").response();
    };
  }

  /** A misspelt asOf must not be answered with today's figures. */
  private static void checkQuery(HttpRequest<?> request, List<String> known) {
    for (String name : request.getParameters().names()) {
      if (!known.contains(name)) {
        String choice = known.isEmpty() ? "none" : String.join(", ", known);
        throw Problem.invalid(
            name, "There is no parameter '%s'. This route takes %s.".formatted(name, choice));
      }
      if (request.getParameters().getAll(name).size() > 1) {
        throw Problem.invalid(name, name + " is given twice. Give it once.");
      }
    }
  }

  private static Stream<Argument<?>> fields(Argument<?> argument) {
    return argument.isAnnotationPresent(RequestBean.class)
        ? Stream.of(
            BeanIntrospection.getIntrospection(argument.getType()).getConstructorArguments())
        : Stream.of(argument);
  }
}
