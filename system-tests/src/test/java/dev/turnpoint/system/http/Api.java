package dev.turnpoint.system.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.app.internal.fixture.Http;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.TestPipeline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;

/** Calls a test pipeline's HTTP server. A path that lacks a leading slash is under /api/v1. */
record Api(TestPipeline pipeline) {
  record Reply(HttpResponse<String> response) {
    int status() {
      return response.statusCode();
    }

    String text() {
      return response.body();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    JsonNode json() {
      assertThat(status()).as(text()).isBetween(200, 299);
      return parse(text());
    }

    /** One column of a table, as text. */
    List<String> column(String name) {
      List<String> cells = new ArrayList<>();
      json().get("items").forEach(row -> cells.add(row.get(name).asText()));
      return cells;
    }

    /** The status and field of a problem, such as "400 asOf". */
    String problem() {
      assertThat(header("Content-Type")).as(text()).startsWith("application/problem+json");
      JsonNode problem = parse(text());
      assertThat(problem.get("status").asInt()).isEqualTo(status());
      assertThat(problem.get("detail").asText()).isNotBlank();
      return (status() + " " + problem.path("field").asText()).strip();
    }
  }

  static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Reply get(String path, String... headers) {
    return send("GET", path, "", headers);
  }

  Reply send(String method, String path, String body, String... headers) {
    return new Reply(
        Http.send(
            request(path, headers).method(method, HttpRequest.BodyPublishers.ofString(body))));
  }

  HttpRequest.Builder request(String path, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
                pipeline.http().resolve(path.startsWith("/") ? path : "/api/v1/" + path))
            .timeout(Events.TIMEOUT);
    return headers.length == 0 ? request : request.headers(headers);
  }
}
