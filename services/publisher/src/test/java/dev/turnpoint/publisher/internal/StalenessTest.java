package dev.turnpoint.publisher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.alerts.internal.rule.RuleRequest;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.Receipt;
import dev.turnpoint.schemas.ReceiptOutcome;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StalenessTest {
  private final PublisherDriver publisher = new PublisherDriver(true);

  @AfterEach
  void close() {
    publisher.close();
  }

  @Test
  void silenceRaisesOnceAndTheNextReleaseClears() {
    watch(publisher);
    publisher.pass(Duration.ofDays(40));
    publisher.send(Topics.RECEIPTS, "us", receipt("us", ReceiptOutcome.APPLIED).build());
    publisher.pass(Duration.ofDays(44));
    assertThat(publisher.alerts()).isEmpty();
    publisher.pass(Duration.ofDays(1));
    publisher.pass(Duration.ofDays(1));
    assertThat(publisher.alerts()).containsExactly("RAISED SILENCE null");
    publisher.send(Topics.RECEIPTS, "us", receipt("us", ReceiptOutcome.APPLIED).build());
    assertThat(publisher.alerts()).containsExactly("CLEARED RELEASE null");
  }

  @Test
  void onlyANewReleaseOfTheDatasetEndsTheSilence() {
    watch(publisher);
    publisher.pass(Duration.ofDays(44));
    publisher.send(Topics.RECEIPTS, "eu", receipt("eu", ReceiptOutcome.APPLIED).build());
    publisher.send(Topics.RECEIPTS, "us", receipt("us", ReceiptOutcome.DUPLICATE).build());
    publisher.send(Topics.RECEIPTS, "us", receipt("us", ReceiptOutcome.LATE).build());
    publisher.send(
        Topics.RECEIPTS,
        "us",
        receipt("us", ReceiptOutcome.APPLIED).setWithdrawnReleaseId("w").build());
    publisher.pass(Duration.ofDays(1));
    assertThat(publisher.alerts()).containsExactly("RAISED SILENCE null");
  }

  @Test
  void aRuleAddedToAStaleDatasetRaisesAtOnce() {
    publisher.send(Topics.RECEIPTS, "us", receipt("us", ReceiptOutcome.APPLIED).build());
    publisher.pass(Duration.ofDays(50));
    watch(publisher);
    assertThat(publisher.read(Topics.ALERTS))
        .extracting(AlertEvent::getMessage)
        .containsExactly(
            "No release of us has arrived since 2026-01-01T00:00:00Z; the rule allows 45d.");
  }

  @Test
  void aReplayNeverGoesStale() {
    try (PublisherDriver replay = new PublisherDriver(false)) {
      watch(replay);
      replay.pass(Duration.ofDays(100));
      assertThat(replay.alerts()).isEmpty();
    }
  }

  private static void watch(PublisherDriver publisher) {
    publisher.send(
        Topics.ALERT_RULES,
        "s",
        RuleRequest.parse(Map.of("name", "s", "staleAfter", "45d")).rule());
  }

  private static Receipt.Builder receipt(String dataset, ReceiptOutcome outcome) {
    return Receipt.newBuilder()
        .setReleaseId("r")
        .setDataset(dataset)
        .setReleased(Instant.EPOCH)
        .setSource("test")
        .setOutcome(outcome)
        .setModels(1)
        .setDroppedSeries(List.of());
  }
}
