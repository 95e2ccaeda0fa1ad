package dev.turnpoint.app.internal.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.turnpoint.bus.internal.wire.RegistryClient;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A Confluent-compatible schema registry on loopback. It has a server of its own because the
 * services need it before they, and their HTTP server, can start.
 */
public final class EmbeddedRegistry implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int MAX_BYTES = 1 << 20;

  static {
    // Without it each reply waits some 40 ms for a delayed acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private final HttpServer server;
  private final RegistryRoutes routes;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Serves the schemas in {@code file}; port 0 takes a free one. */
  public EmbeddedRegistry(Path file, int port) {
    Ports.requireValid(port, "--registry-port");
    routes = new RegistryRoutes(new SubjectStore(file));
    try {
      server = HttpServer.create(new InetSocketAddress(Ports.loopback(), port), 0);
    } catch (IOException e) {
      throw Ports.taken(Ports.LOOPBACK, port, "--registry-port", e);
    }
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  public URI address() {
    return URI.create("http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort());
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      int status = HttpURLConnection.HTTP_OK;
      Object reply;
      try {
        // Only browsers send Origin, and no web page has business here.
        if (exchange.getRequestHeaders().containsKey("Origin")) {
          throw new RegistryException(RegistryException.FORBIDDEN, "Web pages may not call this.");
        }
        reply = routes.answer(exchange.getRequestMethod(), segments(exchange), body(exchange));
      } catch (RegistryException e) {
        status = e.status();
        reply = Map.of("error_code", e.code(), "message", String.valueOf(e.getMessage()));
      }
      byte[] bytes = JSON.writeValueAsBytes(reply);
      exchange.getResponseHeaders().set("Content-Type", RegistryClient.CONTENT_TYPE);
      exchange.sendResponseHeaders(status, bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  private static List<String> segments(HttpExchange exchange) {
    return Arrays.stream(exchange.getRequestURI().getRawPath().split("/", -1))
        .filter(segment -> !segment.isEmpty())
        .map(segment -> URLDecoder.decode(segment.replace("+", "%2B"), UTF_8))
        .toList();
  }

  private static JsonNode body(HttpExchange exchange) throws IOException {
    try {
      return JSON.readTree(exchange.getRequestBody().readNBytes(MAX_BYTES));
    } catch (JsonProcessingException e) {
      throw new RegistryException(
          RegistryException.INVALID_SCHEMA, "The body must be JSON of at most 1 MB.");
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
