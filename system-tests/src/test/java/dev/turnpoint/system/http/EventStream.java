package dev.turnpoint.system.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A client of the server-sent events that reads only when asked. */
final class EventStream implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final InputStream body;
  private final BufferedReader lines;
  private String lastId = "";

  /** Returns once the server has given it a place. */
  EventStream(Api api, String query, String... headers) throws IOException {
    HttpResponse<InputStream> response =
        CLIENT
            .sendAsync(
                api.request("events?" + query, headers).build(),
                HttpResponse.BodyHandlers.ofInputStream())
            .join();
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/event-stream");
    body = response.body();
    lines = new BufferedReader(new InputStreamReader(body, UTF_8));
    assertThat(frame()).containsOnlyKeys("id");
  }

  String lastId() {
    return lastId;
  }

  /** The next events, each as its name and sequence, such as "probability 3". */
  List<String> take(int count) throws IOException {
    List<String> events = new ArrayList<>();
    while (events.size() < count) {
      Map<String, String> frame = frame();
      if (frame.containsKey("data")) {
        events.add(frame.get("event") + " " + Api.parse(frame.get("data")).get("sequence"));
      }
    }
    return events;
  }

  @Override
  public void close() throws IOException {
    body.close();
  }

  private Map<String, String> frame() throws IOException {
    Map<String, String> fields = new HashMap<>();
    for (String line = lines.readLine(); !"".equals(line); line = lines.readLine()) {
      assertThat(line).as("a line of a stream that has not ended").isNotNull();
      String[] field = line.split(": ?", 2);
      fields.put(field[0], field[1]);
    }
    lastId = fields.getOrDefault("id", lastId);
    return fields;
  }
}
