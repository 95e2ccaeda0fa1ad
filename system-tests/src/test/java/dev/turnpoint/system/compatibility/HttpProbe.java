package dev.turnpoint.system.compatibility;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.app.internal.fixture.Http;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a server's routes, CSV columns and metrics, with real requests. */
final class HttpProbe {
  private static final String API = "/api/v1";
  private static final String MODEL = API + "/models/" + Inputs.NAME;
  private static final List<String> METHODS = List.of("get", "put", "post", "patch", "delete");
  private static final List<String> OUTSIDE_THE_API =
      List.of("/", "/health", "/health/liveness", "/health/readiness", "/prometheus");
  private static final Pattern LABEL = Pattern.compile("[{,](\\w+)=\"");

  private final URI server;

  private HttpProbe(URI server) {
    this.server = server;
  }

  /** Gives a server a model, a rule and a release, and waits for the alert that they raise. */
  static HttpProbe afterARelease(URI server) throws IOException {
    HttpProbe probe = new HttpProbe(server);
    probe.send("PUT", MODEL, Files.readString(Inputs.MODEL));
    probe.send("PUT", API + "/rules/" + Inputs.NAME, "{\"model\": \"%s\"}".formatted(Inputs.NAME));
    probe.send(
        "POST",
        API + "/datasets/" + Inputs.NAME + "/releases?file=2008-10-31.csv",
        Files.readString(Inputs.DATA));
    probe.awaitAnswer(MODEL + "/nowcasts", "2008-09");
    probe.awaitAnswer(API + "/alerts", "RAISED");
    return probe;
  }

  /** The API's come from its OpenAPI document, which OpenApiIT holds equal to the router. */
  Surface routes() throws IOException {
    JsonNode document = new ObjectMapper().readTree(get(API + "/openapi.json"));
    Surface surface = new Surface();
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      String address = path.getKey().startsWith(API) ? path.getKey() : API + path.getKey();
      for (String method : METHODS.stream().filter(path.getValue()::has).toList()) {
        String route = method.toUpperCase(Locale.ROOT) + " " + address;
        surface.add(route, List.of());
        for (JsonNode reference : path.getValue().get(method).path("parameters")) {
          JsonNode parameter =
              reference.has("$ref")
                  ? document.at(reference.get("$ref").asText().substring(1))
                  : reference;
          if (parameter.get("in").asText().equals("query")) {
            boolean required = parameter.path("required").asBoolean();
            surface.add(
                route + " ?" + parameter.get("name").asText(),
                List.of(required ? Surface.REQUIRED : Surface.OPTIONAL));
          }
        }
      }
    }
    for (String path : OUTSIDE_THE_API) {
      if (Http.get(server, path).statusCode() != 404) {
        surface.add("GET " + path, List.of());
      }
    }
    return surface;
  }

  /** The columns of every route that takes a format. */
  Surface columns() throws IOException {
    List<String> tables = new ArrayList<>();
    tables.add(API + "/models/{model}/contributions?by=group&format=csv");
    for (String name : routes().entries().keySet()) {
      if (name.startsWith("GET ") && name.endsWith(" ?format")) {
        tables.add(name.split(" ")[1] + "?format=csv");
      }
    }
    Surface surface = new Surface();
    for (String table : tables) {
      surface.add(table, OutputProbe.header(get(table.replaceAll("\\{\\w+}", Inputs.NAME))));
    }
    return surface;
  }

  /** The product's own metrics, with their labels. */
  Surface metrics() {
    Surface surface = new Surface();
    get("/prometheus")
        .lines()
        .filter(line -> line.startsWith("turnpoint_"))
        .forEach(
            line ->
                surface.add(
                    line.split("[{ ]")[0],
                    LABEL.matcher(line).results().map(label -> label.group(1)).toList()));
    return surface;
  }

  private void awaitAnswer(String path, String words) {
    await("'" + words + "' in " + path)
        .atMost(Duration.ofSeconds(150))
        .pollDelay(Duration.ZERO)
        .until(() -> Http.get(server, path).body().contains(words));
  }

  private String get(String path) {
    return send("GET", path, "");
  }

  private String send(String method, String path, String body) {
    HttpResponse<String> response = Http.send(server, method, path, body);
    if (response.statusCode() / 100 != 2) {
      throw new AssertionError(
          "%s %s answered %d. Keep this request working.%n%s"
              .formatted(method, path, response.statusCode(), response.body()));
    }
    return response.body();
  }
}
