package dev.turnpoint.system.alert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.SharedCluster;
import dev.turnpoint.system.fixture.TestPipeline;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The alert commands against one running publisher; each test has a rule and a model of its own.
 */
class AlertCommandIT {
  private static TestPipeline pipeline;

  @BeforeAll
  static void start() {
    pipeline =
        TestPipeline.start(options -> options.services(Set.of(PipelineOptions.Part.PUBLISHER)));
  }

  @AfterAll
  static void stop() {
    pipeline.close();
  }

  @Test
  void aRuleIsAddedListedAndRemoved() {
    new Nowcasts("m1").feed(pipeline, Instant.now(), 0.6);
    Cli added = pipeline.cli("alert", "add", "early", "--model", "m1", "--raise-at", "0.5");
    assertThat(added.out()).contains("m1 nowcast: raise at 0.5, clear at 0.2 for 2 periods");
    assertThat(added.err()).contains("There is no model m1 yet");
    awaitListed("early +RAISED +2008-01 +0.600");
    awaitListed("recession +no data +us-monthly");

    assertThat(pipeline.cli("alert", "remove", "early").exit()).isZero();
    assertThat(pipeline.cli("alert", "list").out()).doesNotContain("early");
    assertThat(pipeline.cli("alert", "remove", "early").exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--raise-at 80, --raise-at must be a number from 0 to 1",
    "--clear-at 0.9, --clear-at must be below",
    "--slack hooks.example/x, --slack cannot be used",
    "--webhook https://hooks.example --secret-file pom.xml, --secret-file cannot be used",
    "--webhook https://hooks.example --secret-file absent, Cannot read --secret-file",
    "--secret-file pom.xml, Give --webhook",
    "--dataset us, --stale-after is missing"
  })
  void aBadOptionIsNamedAndAddsNothing(String options, String message) {
    Cli refused = pipeline.cli((Object[]) ("alert add bad " + options).split(" "));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(pipeline.bus().latest(Topics.ALERT_RULES)).doesNotContainKey("bad");
  }

  @Test
  void aTrialIsSignedWithTheSecretThatWasPrinted() throws Exception {
    try (Endpoint endpoint = new Endpoint()) {
      String out = pipeline.cli("alert", "add", "tried", "--webhook", endpoint.url()).out();
      pipeline.cli("alert", "add", "tried", "--raise-at", "0.7");
      assertThat(pipeline.cli("alert", "test", "tried").exit()).isZero();
      assertThat(endpoint.awaitAccepted(1)).containsExactly("alert.test");
      assertThat(endpoint.calls.get(0).signedWith(out.substring(out.indexOf("whsec_")).strip()))
          .isTrue();

      endpoint.status = 404;
      Cli failed = pipeline.cli("alert", "test", "tried");
      assertThat(failed.exit()).isEqualTo(1);
      assertThat(failed.out()).contains("HTTP 404");

      pipeline.cli("alert", "add", "tried", "--no-targets");
      assertThat(pipeline.cli("alert", "test", "tried").err()).contains("has no target");
    }
  }

  @Test
  void historyPagesNobodyButTheAlertThatStillStandsIsSent() throws Exception {
    try (Endpoint slack = new Endpoint()) {
      pipeline.cli("alert", "add", "history", "--model", "m2", "--slack", slack.url());
      Nowcasts nowcasts = new Nowcasts("m2");
      nowcasts.feed(pipeline, Instant.parse("2008-10-31T00:00:00Z"), 0.9, 0.1, 0.1, 0.95);
      awaitListed("history .* held");
      nowcasts.feed(pipeline, Instant.now(), 0.7);
      awaitListed("history .* delivered");
      assertThat(slack.calls)
          .singleElement()
          .extracting(call -> call.json().get("text").asText())
          .asString()
          .contains("history raised", "0.950");
    }
  }

  @Test
  void aFailingEndpointIsVisibleAndItsSecretsAreNot() throws Exception {
    try (Endpoint dead = new Endpoint();
        Endpoint sound = new Endpoint()) {
      dead.status = 500;
      pipeline.cli(
          "alert",
          "add",
          "pager",
          "--model",
          "m3",
          "--webhook",
          dead.url(),
          "--webhook",
          sound.url(),
          "--secret-file",
          Endpoint.secretFile());
      new Nowcasts("m3").feed(pipeline, Instant.now(), 0.9, 0.1, 0.1);
      assertThat(sound.awaitAccepted(2)).containsExactly("alert.raised", "alert.cleared");
      awaitListed("pager .* failed. It answered HTTP 500");

      String metrics;
      try (InputStream page = pipeline.http().resolve("/prometheus").toURL().openStream()) {
        metrics = new String(page.readAllBytes(), StandardCharsets.UTF_8);
      }
      assertThat(metrics).containsPattern("turnpoint_delivery_failing\\{rule=\"pager\".*} 1");
      String ruleFile = Files.readString(Path.of("../examples/prometheus/turnpoint.rules.yml"));
      assertThat(Pattern.compile("turnpoint_\\w+").matcher(ruleFile).results())
          .isNotEmpty()
          .allSatisfy(name -> assertThat(metrics).contains("\n" + name.group() + "{"));

      StringBuilder shown = new StringBuilder(metrics + pipeline.cli("alert", "list").out());
      Topics.all().stream()
          .filter(topic -> !topic.equals(Topics.ALERT_TARGETS))
          .forEach(topic -> shown.append(pipeline.events(topic)));
      try (Stream<Path> logs = Files.list(SharedCluster.LOGS)) {
        for (Path log : logs.filter(file -> file.toString().endsWith(".log")).toList()) {
          shown.append(Files.readString(log));
        }
      }
      assertThat(shown).contains("of rule pager").doesNotContain(Endpoint.TOKEN, Endpoint.SECRET);
      pipeline.cli("alert", "remove", "pager");
    }
  }

  @Test
  void aSilentDatasetRaisesAndIsDelivered() throws Exception {
    try (Endpoint endpoint = new Endpoint()) {
      pipeline.cli("alert", "add", "stale", "--stale-after", "1s", "--webhook", endpoint.url());
      assertThat(endpoint.awaitAccepted(1)).containsExactly("alert.raised");
      assertThat(endpoint.calls.get(0).json().at("/data/cause").asText()).isEqualTo("SILENCE");
    }
  }

  private static void awaitListed(String pattern) {
    await()
        .atMost(Events.TIMEOUT)
        .untilAsserted(
            () -> assertThat(pipeline.cli("alert", "list").out()).containsPattern(pattern));
  }
}
