package dev.turnpoint.publisher.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.schemas.AlertRule;
import dev.turnpoint.schemas.AlertWatch;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.Rejection;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.schemas.internal.Turn;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PublishingTest {
  private final PublisherDriver publisher = new PublisherDriver(true);

  @AfterEach
  void close() {
    publisher.close();
  }

  @Test
  void anUpdateBecomesAProbabilityAndEveryPartOfItsForecast() {
    Posterior first = publisher.update("2008-09", 0.9);
    ForecastEvent part = ForecastEvent.newBuilder(first.getForecast()).setPart(1).build();
    publisher.send(first);
    publisher.send(Posterior.newBuilder().setModel("m").setSequence(1).setForecast(part).build());

    assertThat(publisher.read(Topics.PROBABILITIES)).containsExactly(first.getProbability());
    assertThat(publisher.read(Topics.FORECASTS)).containsExactly(first.getForecast(), part);
  }

  @Test
  void poisonRecordsAreSetAsideWholeAndTheNextIsPublished() {
    publisher.sendBytes(Topics.POSTERIORS, "m", "not avro".getBytes(StandardCharsets.UTF_8));
    publisher.sendBytes(Topics.POSTERIORS, null, null);
    publisher.sendBytes(Topics.POSTERIORS, "m", new byte[] {0, 0, 0, 9, 9, 1});
    publisher.send(publisher.update("2008-08", Double.NaN));
    Posterior badTurn = publisher.update("2008-08", 0.5);
    badTurn.setTurns(List.of(new Turn(true, "soon")));
    publisher.send(badTurn);
    publisher.sendBytes(Topics.RECEIPTS, "us", new byte[] {1});
    publisher.months("2008-09", 0.9);

    assertThat(publisher.read(Topics.REJECTED))
        .extracting(Rejection::getSource)
        .containsExactly(
            "t.posteriors offset 0",
            "t.posteriors offset 1",
            "t.posteriors offset 2",
            "t.posteriors offset 3",
            "t.posteriors offset 4",
            "t.receipts offset 0");
    assertThat(publisher.read(Topics.PROBABILITIES))
        .extracting(ProbabilityEvent::getPeriod)
        .containsExactly("2008-09");
  }

  @Test
  void aRuleWrittenStraightToTheTopicIsCheckedAndGivenDefaults() {
    publisher.send(
        Topics.ALERT_RULES, "a", AlertRule.newBuilder().setName("a").setModel("m").build());
    publisher.send(
        Topics.ALERT_RULES, "a", AlertRule.newBuilder().setName("a").setRaiseAt(80.0).build());
    publisher.send(Topics.ALERT_RULES, "b", AlertRule.newBuilder().setName("a").build());
    publisher.months("2008-09", 0.9);

    assertThat(publisher.read(Topics.REJECTED))
        .extracting(Rejection::getReason)
        .containsExactly(
            "raiseAt must be a number from 0 to 1, not '80.0'.",
            "Its key must be the rule's name, a.");
    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-09");
  }

  @Test
  void gaugesFollowTheNowcastAndTheRule() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-09", 0.9);
    assertThat(publisher.metrics.get("turnpoint.nowcast").tag("model", "m").gauge().value())
        .isEqualTo(0.9);
    assertThat(publisher.metrics.get("turnpoint.alert.raised").tag("rule", "a").gauge().value())
        .isEqualTo(1);
    assertThat(publisher.metrics.get("turnpoint.alert.current.until.seconds").gauge().value())
        .isEqualTo(Instant.parse("2008-12-30T00:00:00Z").getEpochSecond());

    publisher.sendBytes(Topics.ALERT_RULES, "a", null);
    assertThat(publisher.metrics.find("turnpoint.alert.raised").gauge()).isNull();
  }

  @Test
  void aRuleThatWatchesSomethingFromALaterVersionIsSetAside() {
    publisher.send(
        Topics.ALERT_RULES,
        "a",
        AlertRule.newBuilder().setName("a").setWatch(AlertWatch.UNKNOWN).build());

    assertThat(publisher.read(Topics.REJECTED))
        .singleElement()
        .extracting(Rejection::getReason)
        .asString()
        .startsWith("watch must be one of");
  }
}
