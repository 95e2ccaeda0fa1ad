package dev.turnpoint.alerts.internal.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.AlertTarget;
import dev.turnpoint.schemas.internal.TargetKind;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhookClientTest {
  private static final Clock CLOCK = Clock.fixed(SampleAlerts.NOW, ZoneOffset.UTC);
  private static final Instant MADE = Instant.parse("2025-12-31T12:00:00Z");
  private static final AlertEvent EVENT =
      SampleAlerts.event("alert_1", AlertAction.RAISED, Instant.parse("2008-10-31T00:00:00Z"));

  private record Request(Headers headers, String body) {}

  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private final WebhookClient sender = new WebhookClient(CLOCK);
  private HttpServer server;
  private String url;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.start();
    url = "http://127.0.0.1:" + server.getAddress().getPort() + "/TOKEN";
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void theSignatureMatchesAKnownVector() {
    assertThat(
            Signatures.sign(
                SampleAlerts.SECRET, "msg_1", 1_700_000_000, "{\"type\":\"alert.raised\"}"))
        .isEqualTo("v1,S5/TcQre2qkGwwW+up/OlIioU+DAlEXIabjvVb6T5rw=");
  }

  @Test
  void aWebhookIsSignedWithTheTimeOfTheAttempt() throws IOException {
    answer(exchange -> exchange.sendResponseHeaders(204, -1));
    assertThat(send(SampleAlerts.webhook(url.replace("//", "//user:pw@"))))
        .isEqualTo(AttemptResult.ACCEPTED);

    Request request = requests.get(0);
    long now = SampleAlerts.NOW.getEpochSecond();
    assertThat(request.headers())
        .containsEntry("Webhook-id", List.of("alert_1"))
        .containsEntry("Webhook-timestamp", List.of("" + now))
        .containsEntry(
            "Webhook-signature",
            List.of(Signatures.sign(SampleAlerts.SECRET, "alert_1", now, request.body())))
        .containsEntry("Authorization", List.of("Basic dXNlcjpwdw=="));
    JsonNode body = new ObjectMapper().readTree(request.body());
    assertThat(Stream.of("/type", "/timestamp", "/data/rule").map(path -> body.at(path).asText()))
        .containsExactly("alert.raised", "2025-12-31T12:00:00Z", "recession");
  }

  @Test
  void textStaysTextInSlack() throws IOException {
    answer(exchange -> exchange.sendResponseHeaders(200, -1));
    AlertEvent event = AlertEvent.newBuilder(EVENT).setMessage("<!channel> \"R&D\" &lt;").build();
    sender.send(new AlertTarget(TargetKind.SLACK, url, null, true), event, MADE).join();

    JsonNode body = new ObjectMapper().readTree(requests.get(0).body());
    assertThat(body.get("text").asText())
        .isEqualTo("Turnpoint alert recession raised: &lt;!channel&gt; \"R&amp;D\" &amp;lt;");
    assertThat(body.get("mrkdwn").asBoolean()).isFalse();
  }

  @Test
  void aRedirectIsAFailureAndIsNotFollowed() {
    answer(
        exchange -> {
          exchange.getResponseHeaders().add("Location", url + "/moved");
          exchange.sendResponseHeaders(307, -1);
        });
    assertThat(send(SampleAlerts.webhook(url)).error()).contains("307").doesNotContain("TOKEN");
    assertThat(requests).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"120|120", "Thu, 01 Jan 2026 00:10:00 GMT|600", "soon|0"})
  void retryAfterIsRead(String header, long seconds) {
    answer(
        exchange -> {
          exchange.getResponseHeaders().add("Retry-After", header);
          exchange.sendResponseHeaders(429, -1);
        });
    assertThat(send(SampleAlerts.webhook(url)).retryAfter()).hasSeconds(seconds);
  }

  @Test
  void anAnswerWhoseBodyNeverEndsIsNotWaitedFor() {
    answer(
        exchange -> {
          exchange.sendResponseHeaders(410, 0);
          exchange.getResponseBody().write(url.getBytes(StandardCharsets.UTF_8));
          exchange.getResponseBody().flush();
        });
    assertThat(send(SampleAlerts.webhook(url)))
        .isEqualTo(new AttemptResult("It answered HTTP 410.", true, Duration.ZERO));
  }

  @Test
  void anEndpointThatNeverAnswersTimesOut() {
    answer(exchange -> {});
    assertThat(
            new WebhookClient(CLOCK, Duration.ofSeconds(1))
                .send(SampleAlerts.webhook(url), EVENT, MADE)
                .join()
                .error())
        .isEqualTo("It did not answer within 1 s.");
  }

  @Test
  void aTargetThatMustBePublicIsCheckedAtEveryAttempt() {
    answer(exchange -> exchange.sendResponseHeaders(200, -1));
    assertThat(send(new AlertTarget(TargetKind.SLACK, url, null, false)).error())
        .contains("loopback")
        .doesNotContain("TOKEN");
    assertThat(requests).isEmpty();
  }

  @Test
  void aLabelShowsOnlyTheHost() {
    assertThat(
            TargetAddresses.label(
                SampleAlerts.webhook("https://u:TOKEN@hooks.example:8443/TOKEN?k=TOKEN")))
        .isEqualTo("webhook https://hooks.example:8443");
  }

  private AttemptResult send(AlertTarget target) {
    return sender.send(target, EVENT, MADE).orTimeout(60, TimeUnit.SECONDS).join();
  }

  private void answer(HttpHandler handler) {
    server.createContext(
        "/",
        exchange -> {
          String body =
              new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
          requests.add(new Request(exchange.getRequestHeaders(), body));
          handler.handle(exchange);
        });
  }
}
