package dev.turnpoint.web.internal;

import dev.turnpoint.web.internal.readmodel.ReadModel;
import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.Hidden;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Pattern;

/** Serves the page's files from the class path. They hold no data, so they need no token. */
@Hidden
@Controller
@Produces(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
@Requires(beans = ReadModel.class)
public final class PageController {
  private static final String FILE_NAME = "[a-z-]+\\.(js|css|svg)";

  /** Every path that this controller can answer. */
  public static final Pattern PATHS = Pattern.compile("/|/assets/" + FILE_NAME);

  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
  private static final Map<String, String> LIBRARIES =
      Map.of("uplot.js", UPLOT + "uPlot.esm.js", "uplot.css", UPLOT + "uPlot.min.css");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  @Get
  HttpResponse<byte[]> page() throws IOException {
    return file("/page/index.html");
  }

  @Get("/assets/{name}")
  HttpResponse<byte[]> asset(String name) throws IOException {
    String resource = LIBRARIES.getOrDefault(name, "/page/" + name);
    if (!name.matches(FILE_NAME) || PageController.class.getResource(resource) == null) {
      throw Problem.notFound("name", "The page has no such file.");
    }
    return file(resource);
  }

  private static HttpResponse<byte[]> file(String resource) throws IOException {
    try (InputStream content = PageController.class.getResourceAsStream(resource)) {

      String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1));
      return HttpResponse.ok(content.readAllBytes()).contentType(type + ";charset=utf-8");
    }
  }
}
