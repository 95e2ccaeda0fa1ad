package dev.turnpoint.system.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.system.fixture.TestPipeline;
import dev.turnpoint.web.internal.HttpSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server with a token, whose operator allows private targets. */
class TokenIT extends PublisherSuite {
  private static final String TOKEN = "a-token-for-this-test";
  private static final String[] BEARER = {"Authorization", "Bearer " + TOKEN};

  @Override
  void configure(PipelineOptions options) {
    options.httpSettings(new HttpSettings(TOKEN, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"models", "rules", "/health", "/prometheus"})
  void needsTheTokenForDataHealthAndMetrics(String path) {
    Api.Reply refused = api.get(path, "Authorization", "Bearer wrong");
    assertThat(refused.problem()).isEqualTo("401 Authorization");
    assertThat(refused.header("WWW-Authenticate")).isEqualTo("Bearer");
    Api.Reply admitted = api.get(path, BEARER);
    assertThat(admitted.status()).isEqualTo(200);
    assertThat(admitted.text()).doesNotContain(TOKEN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "/assets/main.js",
        "/assets/uplot.js",
        "openapi.json",
        "/health/liveness",
        "/health/readiness"
      })
  void leavesThePageAndTheProbesOpen(String path) {
    Api.Reply reply = api.get(path);
    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.header("Content-Security-Policy")).contains("default-src 'self'");
  }

  @Test
  void guardsAProcessThatRunsNoPublisher() {
    try (TestPipeline ingest =
        TestPipeline.start(
            options ->
                options
                    .services(Set.of(PipelineOptions.Part.INGEST))
                    .httpSettings(new HttpSettings(TOKEN, false)))) {
      Api other = new Api(ingest);
      assertThat(other.get("/prometheus").problem()).isEqualTo("401 Authorization");
      assertThat(other.get("/health/liveness").status()).isEqualTo(200);
      assertThat(other.get("models", BEARER).problem()).isEqualTo("404");
    }
  }

  @Test
  void triesATargetAndNeverShowsItsAddressOrSecret() throws IOException {
    List<String> signatures = new CopyOnWriteArrayList<>();
    HttpServer pager =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    pager.createContext(
        "/hidden-path",
        exchange -> {
          signatures.add(exchange.getRequestHeaders().getFirst("webhook-signature"));
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    pager.start();
    try {
      String key = Base64.getEncoder().encodeToString(new byte[32]);
      String rule =
          """
          {"staleAfter": "45d", "targets": [
            {"kind": "webhook", "url": "http://127.0.0.1:%d/hidden-path", "secret": "whsec_%s"}]}
          """
              .formatted(pager.getAddress().getPort(), key);
      Api.Reply added = api.send("PUT", "rules/pager", rule, BEARER);
      Api.Reply trial = api.send("POST", "rules/pager/trials", "", BEARER);

      assertThat(added.json().at("/targets/0/label").asText()).contains("127.0.0.1");
      assertThat(trial.column("delivered")).containsExactly("true");
      assertThat(signatures).singleElement().asString().startsWith("v1,");
      assertThat(List.of(added, trial, api.get("rules", BEARER), api.get("/prometheus", BEARER)))
          .allSatisfy(reply -> assertThat(reply.text()).doesNotContain("hidden-path", key));
    } finally {
      pager.stop(0);
    }
  }
}
