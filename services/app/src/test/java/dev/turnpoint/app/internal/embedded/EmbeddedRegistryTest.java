package dev.turnpoint.app.internal.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.app.internal.fixture.Http;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedRegistryTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String A = "{\"name\":\"a\",\"type\":\"int\"}";
  private static final String FIRST = record(A);
  private static final String WITH_DEFAULT =
      record(A + ",{\"name\":\"b\",\"type\":\"int\",\"default\":0}");
  private static final String WITHOUT_DEFAULT = record(A + ",{\"name\":\"b\",\"type\":\"int\"}");

  @TempDir Path folder;
  private EmbeddedRegistry registry;

  @BeforeEach
  void start() {
    registry = new EmbeddedRegistry(folder.resolve("schemas.json"), 0);
  }

  @AfterEach
  void stop() {
    registry.close();
  }

  @Test
  void idsAreGlobalAndVersionsCountWithinASubject() throws IOException {
    assertThat(post("/subjects/x/versions?normalize=false", FIRST).get("id").asInt()).isEqualTo(1);
    assertThat(post("/subjects/x/versions", WITH_DEFAULT).get("id").asInt()).isEqualTo(2);
    assertThat(post("/subjects/x/versions", " " + FIRST).get("id").asInt()).isEqualTo(1);
    JsonNode other = post("/subjects/y/versions", WITH_DEFAULT);

    assertThat(other.get("id").asInt()).isEqualTo(2);
    assertThat(other.get("version").asInt()).isEqualTo(1);
    assertThat(get("/subjects")).hasToString("[\"x\",\"y\"]");
    assertThat(get("/subjects/x/versions")).hasToString("[1,2]");
    assertThat(get("/subjects/x/versions/latest")).isEqualTo(post("/subjects/x", WITH_DEFAULT));
  }

  @Test
  void schemasAndLevelsSurviveARestart() throws IOException {
    post("/subjects/x/versions", FIRST);
    Http.send(registry.address(), "PUT", "/config/x", "{\"compatibility\":\"FULL\"}");
    stop();
    start();
    assertThat(get("/schemas/ids/1?subject=x").get("schema").asText()).isEqualTo(FIRST);
    assertThat(get("/config/x").get("compatibilityLevel").asText()).isEqualTo("FULL");
    assertThat(get("/config").get("compatibilityLevel").asText()).isEqualTo("BACKWARD");
  }

  @Test
  void anIncompatibleSchemaIsRefusedUnlessTheLevelAllowsIt() throws IOException {
    post("/subjects/x/versions", FIRST);
    String check = "/compatibility/subjects/x/versions/latest";
    assertThat(post(check, WITH_DEFAULT).get("is_compatible").asBoolean()).isTrue();
    assertThat(post(check, WITHOUT_DEFAULT).get("is_compatible").asBoolean()).isFalse();
    assertThat(post("/subjects/x/versions", WITHOUT_DEFAULT).get("error_code").asInt())
        .isEqualTo(40901);

    Http.send(registry.address(), "PUT", "/config/x", "{\"compatibility\":\"FORWARD\"}");
    assertThat(post("/subjects/x/versions", WITHOUT_DEFAULT).get("version").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET  | /subjects/none/versions         |                        | 404 | 40401
          GET  | /subjects/x/versions/7          |                        | 404 | 40402
          GET  | /schemas/ids/7                  |                        | 404 | 40403
          POST | /subjects/x                     | {"schema":"\\"int\\""} | 404 | 40403
          GET  | /config/x                       |                        | 404 | 40408
          GET  | /associations/resources/-/topic |                        | 404 | 404
          POST | /subjects/x/versions            | {"schema":"nonsense"}  | 422 | 42201
          POST | /subjects/x/versions            | {"schema":"\\"Nope\\""} | 422 | 42201
          POST | /subjects/x/versions            | not JSON               | 422 | 42201
          GET  | /subjects/x/versions/zero       |                        | 422 | 42202
          PUT  | /config                         | {"compatibility":"X"}  | 422 | 42203
          """)
  void errorsCarryConfluentsCodes(String method, String path, String body, int status, int code)
      throws IOException {
    post("/subjects/x/versions", FIRST);
    HttpResponse<String> reply =
        Http.send(registry.address(), method, path, body == null ? "" : body);
    assertThat(reply.statusCode()).isEqualTo(status);
    assertThat(JSON.readTree(reply.body()).get("error_code").asInt()).isEqualTo(code);
  }

  @Test
  void aWebPageCannotChangeIt() throws IOException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(registry.address().resolve("/subjects/x/versions"))
            .header("Origin", "https://example.org")
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    JSON.writeValueAsString(Map.of("schema", FIRST))));
    assertThat(Http.send(request).statusCode()).isEqualTo(403);
    assertThat(get("/subjects")).isEmpty();
  }

  private static String record(String fields) {
    return "{\"type\":\"record\",\"name\":\"R\",\"fields\":[" + fields + "]}";
  }

  private JsonNode get(String path) throws IOException {
    return JSON.readTree(Http.get(registry.address(), path).body());
  }

  private JsonNode post(String path, String schema) throws IOException {
    String body = JSON.writeValueAsString(Map.of("schema", schema));
    return JSON.readTree(Http.send(registry.address(), "POST", path, body).body());
  }
}
