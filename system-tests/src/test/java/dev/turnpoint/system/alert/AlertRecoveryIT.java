package dev.turnpoint.system.alert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.alerts.internal.rule.RuleRequest;
import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.delivery.internal.DeliveryService;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.DeliveryStatus;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.Running;
import dev.turnpoint.system.fixture.Server;
import dev.turnpoint.system.fixture.SharedCluster;
import dev.turnpoint.system.fixture.TestPipeline;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class AlertRecoveryIT {
  private final BusSettings cluster = SharedCluster.fresh();
  private final Nowcasts nowcasts = new Nowcasts("m");

  @Test
  void aRestartMidwayGivesOneRaiseAndOneClearAndRetriesKeepTheirId() throws Exception {
    try (Endpoint endpoint = new Endpoint();
        TestPipeline pipeline = publisher()) {
      endpoint.status = 503;
      addRule(pipeline, endpoint);
      pipeline.cli("alert", "remove", "recession");
      nowcasts.feed(pipeline, Instant.now(), 0.79, 0.81);
      pipeline.awaitEvent(Topics.ALERT_DELIVERIES, delivery -> delivery.getAttempts() == 1);
      endpoint.status = 200;
      pipeline.restart();
      nowcasts.feed(pipeline, Instant.now(), 0.79, 0.81, 0.19);

      List<AlertEvent> alerts = pipeline.events(Topics.ALERTS);
      assertThat(alerts)
          .extracting(AlertEvent::getAction, AlertEvent::getSequence)
          .containsExactly(tuple(AlertAction.RAISED, 2L), tuple(AlertAction.CLEARED, 5L));
      endpoint.awaitAccepted(2);
      assertThat(endpoint.calls.stream().map(Endpoint.Call::id).distinct())
          .containsExactly(alerts.get(0).getId(), alerts.get(1).getId());
      for (Endpoint.Call call : endpoint.calls) {
        assertThat(call.signedWith(Endpoint.SECRET)).isTrue();
      }
      assertThat(pipeline.bus().latest(Topics.ALERT_RULES)).containsOnlyKeys("a");
    }
  }

  @Test
  void ofTwoPublishersOneDeliversAndTheOtherTakesOver() throws Exception {
    try (Endpoint endpoint = new Endpoint();
        TestPipeline first = publisher();
        TestPipeline second = publisher()) {
      addRule(first, endpoint);
      nowcasts.feed(first, Instant.now(), 0.9);
      List<TestPipeline> both = List.of(first, second);
      first.awaitEvent(
          Topics.ALERT_DELIVERIES, delivery -> delivery.getStatus() == DeliveryStatus.DELIVERED);
      List<TestPipeline> delivering =
          await()
              .atMost(Events.TIMEOUT)
              .until(
                  () -> both.stream().filter(AlertRecoveryIT::delivers).toList(),
                  found -> found.size() == 1);
      TestPipeline survivor = delivering.contains(first) ? second : first;
      delivering.get(0).bean(DeliveryService.class).close();

      nowcasts.feed(survivor, Instant.now(), 0.1);
      assertThat(endpoint.awaitAccepted(2)).containsExactly("alert.raised", "alert.cleared");
      assertThat(delivers(survivor)).isTrue();
    }
  }

  @Test
  void updatesThatWaitedForThePublisherAreJudgedByARuleAddedMeanwhile() {
    try (Bus bus = Bus.connect(cluster);
        RuleCatalog rules = new RuleCatalog(bus)) {
      bus.prepare();
      nowcasts.publish(bus, Instant.now(), 0.9, 0.1, 0.1);
      rules.add(RuleRequest.defaultRule("m"));
    }
    try (TestPipeline pipeline = publisher()) {
      nowcasts.feed(pipeline, Instant.now(), 0.1);
      assertThat(pipeline.events(Topics.ALERTS))
          .extracting(AlertEvent::getSequence)
          .containsExactly(1L, 3L);
    }
  }

  @Test
  @Tag("processes")
  void aWaitingDeliveryGoesOutWithItsIdAfterTheDeliveringProcessIsKilled() throws Exception {
    try (Endpoint endpoint = new Endpoint();
        Running doomed = Server.fresh().join(cluster, "publisher").awaitReady();
        Bus bus = Bus.connect(cluster)) {
      bus.prepare();
      endpoint.status = 503;
      try (Running add =
          Running.turnpoint(
              "alert",
              "add",
              "a",
              "--model",
              "m",
              "--webhook",
              endpoint.url(),
              "--kafka",
              cluster.kafka(),
              "--topic-prefix",
              cluster.prefix())) {
        assertThat(add.awaitExit()).as(add.output()).isZero();
      }
      nowcasts.publish(bus, Instant.now(), 0.9);
      doomed.awaitOutput("HTTP 503");
      doomed.close();
      endpoint.status = 200;
      try (TestPipeline heir = publisher()) {
        nowcasts.feed(heir, Instant.now(), 0.1, 0.1);
        assertThat(endpoint.awaitAccepted(2)).containsExactly("alert.raised", "alert.cleared");
        assertThat(endpoint.calls.stream().map(Endpoint.Call::id).distinct())
            .isEqualTo(heir.events(Topics.ALERTS).stream().map(AlertEvent::getId).toList());
      }
    }
  }

  private TestPipeline publisher() {
    return TestPipeline.start(
        options -> options.external(cluster).services(Set.of(PipelineOptions.Part.PUBLISHER)));
  }

  private static boolean delivers(TestPipeline pipeline) {
    return pipeline.bean(MeterRegistry.class).find("turnpoint.delivery.pending").gauge() != null;
  }

  private static void addRule(TestPipeline pipeline, Endpoint endpoint) {
    Cli added =
        pipeline.cli(
            "alert",
            "add",
            "a",
            "--model",
            "m",
            "--raise-at",
            "0.8",
            "--clear-at",
            "0.2",
            "--clear-periods",
            "1",
            "--webhook",
            endpoint.url(),
            "--secret-file",
            Endpoint.secretFile());
    assertThat(added.exit()).as(added.err()).isZero();
  }
}
