package dev.turnpoint.delivery.internal;

import static dev.turnpoint.schemas.AlertAction.CLEARED;
import static dev.turnpoint.schemas.AlertAction.RAISED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.alerts.internal.rule.RuleRequest;
import dev.turnpoint.alerts.internal.webhook.AttemptResult;
import dev.turnpoint.alerts.internal.webhook.SampleAlerts;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.AlertDelivery;
import dev.turnpoint.schemas.internal.AlertState;
import dev.turnpoint.schemas.internal.AlertTargets;
import dev.turnpoint.schemas.internal.DeliveryStatus;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The outbox with a made-up clock and a sender that calls nothing. */
class DispatcherTest {
  private static final Instant OLD = Instant.parse("2008-10-31T00:00:00Z");
  private static final AttemptResult DOWN = AttemptResult.failure("It answered HTTP 500.");

  private final Map<String, AlertDelivery> journal = new HashMap<>();
  private final Map<String, AlertTargets> targets = new HashMap<>();
  private final Map<String, CompletableFuture<AttemptResult>> replies = new HashMap<>();
  private final List<String> calls = new ArrayList<>();
  private final MeterRegistry metrics = new SimpleMeterRegistry();
  private Instant now = SampleAlerts.NOW;
  private long position;
  private Dispatcher dispatcher = open();

  @BeforeEach
  void oneTarget() {
    aimAt("a");
  }

  @Test
  void eachEventGoesOutOnceHoweverOftenItsStateIsWritten() {
    state("up", RAISED, now);
    state("up", RAISED, now);
    state("down", CLEARED, now);
    state("down", CLEARED, now);
    assertThat(calls).containsExactly("a up", "a down");
  }

  @Test
  void statesReadAgainAfterACrashSendNothingAgain() {
    for (int run = 0; run < 2; run++) {
      position = 0;
      state("up", RAISED, now);
      state("down", CLEARED, now);
      restart();
    }
    assertThat(calls).containsExactly("a up", "a down");
  }

  @Test
  void loadedHistoryPagesNobody() {
    state("up", RAISED, OLD);
    assertThat(journal.values())
        .extracting(AlertDelivery::getStatus)
        .containsExactly(DeliveryStatus.HELD);
    state("down", CLEARED, OLD);
    state("down", CLEARED, now);
    assertThat(calls).isEmpty();
    assertThat(journal).isEmpty();
  }

  @Test
  void anOldRaiseThatStillStandsOnRecentDataGoesOutOnce() {
    AlertEvent raise = SampleAlerts.event("up", RAISED, OLD);
    state(raise, OLD);
    restart();
    state(raise, now.minus(Duration.ofDays(61)));
    assertThat(calls).isEmpty();
    state(raise, now.minus(Duration.ofDays(59)));
    state(raise, now);
    assertThat(calls).containsExactly("a up");
  }

  @Test
  void aTargetThatHeardTheRaiseHearsTheClearEvenOnOldData() {
    state("up", RAISED, now);
    state("down", CLEARED, OLD);
    assertThat(calls).containsExactly("a up", "a down");
  }

  @Test
  void aNewTargetHearsOfAStandingAlertButNotOfAPastOne() {
    state("up", RAISED, now);
    aimAt("a", "b");
    state("up", RAISED, now);
    aimAt("c");
    state("down", CLEARED, now);
    assertThat(calls).containsExactly("a up", "b up");
  }

  @Test
  void retriesBackOffSurviveARestartAndKeepTheirOrder() {
    answer("a", DOWN);
    state("up", RAISED, now);
    state("down", CLEARED, now);
    pass(4);
    assertThat(calls).hasSize(1);
    pass(2);
    restart();
    assertThat(metrics.get("turnpoint.delivery.failing").gauge().value()).isEqualTo(1);
    assertThat(metrics.get("turnpoint.delivery.pending").gauge().value()).isEqualTo(2);
    pass(29);
    assertThat(calls).hasSize(2);
    answer("a", AttemptResult.ACCEPTED);
    pass(7);
    assertThat(calls).containsExactly("a up", "a up", "a up", "a down");
    assertThat(metrics.get("turnpoint.delivery.failing").gauge().value()).isZero();
  }

  @Test
  void retryAfterLengthensTheWait() {
    answer("a", AttemptResult.of(429, "600", now));
    state("up", RAISED, now);
    pass(599);
    assertThat(calls).hasSize(1);
    pass(1);
    assertThat(calls).hasSize(2);
  }

  @Test
  void aDeliveryIsGivenUpAfterAboutThreeDays() {
    answer("a", DOWN);
    state("up", RAISED, now);
    IntStream.range(0, 4 * 24 * 60).forEach(minute -> pass(60));
    assertThat(journal.values())
        .singleElement()
        .satisfies(
            delivery -> {
              assertThat(delivery.getStatus()).isEqualTo(DeliveryStatus.FAILED);
              assertThat(Duration.between(SampleAlerts.NOW, delivery.getLastAttempt()).toHours())
                  .isBetween(66L, 80L);
            });
  }

  @Test
  void anEndpointThatHangsDelaysNoOther() {
    aimAt("a", "b");
    replies.put("a", new CompletableFuture<>());
    state("up", RAISED, now);
    state("down", CLEARED, now);
    assertThat(calls).containsExactlyInAnyOrder("a up", "b up", "b down");
  }

  @Test
  void anEndpointThatIsGoneIsLeftAloneUntilItIsGivenAgain() {
    pass(1);
    answer("a", AttemptResult.of(410, "", now));
    state("up", RAISED, now);
    state("down", CLEARED, now);
    pass(3600);
    assertThat(calls).containsExactly("a up");
    aimAt("a");
    state("up2", RAISED, now);
    assertThat(calls).containsExactly("a up", "a up2");
  }

  @Test
  void removingTheRuleCancelsWhatIsWaiting() {
    answer("a", DOWN);
    state("up", RAISED, now);
    dispatcher.accept("recession", null, position++, now);
    pass(3600);
    assertThat(calls).hasSize(1);
    assertThat(journal).isEmpty();
    assertThat(metrics.find("turnpoint.delivery.pending").gauge()).isNull();
  }

  @Test
  void onlyRecentFinishedDeliveriesAreKept() {
    IntStream.range(0, 50).forEach(i -> state("e" + i, i % 2 == 0 ? RAISED : CLEARED, now));
    assertThat(calls).hasSize(50);
    assertThat(journal).hasSize(20);
  }

  @Test
  void anEventKeepsItsTimeThroughRetriesAndARestart() {
    answer("a", DOWN);
    state("up", RAISED, now.minusSeconds(3600));
    restart();
    pass(60);

    assertThat(calls).hasSize(2);
    assertThat(journal.values())
        .extracting(AlertDelivery::getEventTime)
        .containsExactly(SampleAlerts.NOW);
  }

  @ParameterizedTest
  @ValueSource(ints = {410, 500})
  void givingAnAddressAgainSendsTheStandingRaiseThatWasGivenUp(int status) {
    AlertEvent raise = SampleAlerts.event("up", RAISED, now);
    answer("a", AttemptResult.of(status, "", now));
    state(raise, now);
    runOutOfAttempts();
    state(raise, now);
    assertThat(calls).isEmpty();

    aimAt("a");
    state(raise, now);
    state(raise, now);
    state("down", CLEARED, now);

    assertThat(calls).containsExactly("a up", "a down");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTargetThatNeverGotTheRaiseIsNotSentItsClear(boolean clearedWhileRetrying) {
    answer("a", DOWN);
    state("up", RAISED, now);
    if (clearedWhileRetrying) {
      state("down", CLEARED, now);
    }
    runOutOfAttempts();
    state("down", CLEARED, now);
    pass(7200);

    assertThat(calls).isEmpty();
    assertThat(journal.values()).extracting(each -> each.getEvent().getId()).containsExactly("up");
  }

  @Test
  void givingAnAddressAgainSendsTheClearThatItMissed() {
    state("up", RAISED, now);
    answer("a", DOWN);
    state("down", CLEARED, now);
    runOutOfAttempts();

    aimAt("a");
    state("down", CLEARED, now);

    assertThat(calls).containsExactly("a down");
  }

  /** Lets the oldest delivery be given up, then mends the endpoint and forgets the calls. */
  private void runOutOfAttempts() {
    IntStream.range(0, 4 * 24 * 60).forEach(minute -> pass(60));
    answer("a", AttemptResult.ACCEPTED);
    calls.clear();
  }

  private Dispatcher open() {
    return new Dispatcher(
        (key, delivery) -> journal.compute(key, (same, old) -> delivery),
        () -> targets,
        (target, delivery) -> {
          String host = URI.create(target.getUrl()).getHost();
          calls.add(host + " " + delivery.getEvent().getId());
          return replies.getOrDefault(
              host, CompletableFuture.completedFuture(AttemptResult.ACCEPTED));
        },
        metrics);
  }

  private void restart() {
    dispatcher.close();
    dispatcher = open();
    dispatcher.restore(List.copyOf(journal.values()));
  }

  private void aimAt(String... hosts) {
    targets.put(
        "recession",
        new AlertTargets(
            "recession",
            now,
            Stream.of(hosts).map(host -> SampleAlerts.webhook("https://" + host)).toList()));
  }

  private void answer(String host, AttemptResult reply) {
    replies.put(host, CompletableFuture.completedFuture(reply));
  }

  private void state(String id, AlertAction action, Instant released) {
    state(SampleAlerts.event(id, action, released), released);
  }

  private void state(AlertEvent last, Instant released) {
    AlertState state =
        AlertState.newBuilder()
            .setRule(RuleRequest.defaultRule("m"))
            .setRaised(last.getAction() == RAISED)
            .setLastEvent(last)
            .setLastEventTime(now)
            .setReleased(released)
            .build();
    dispatcher.accept("recession", state, position++, now);
    pass(0);
  }

  private void pass(long seconds) {
    now = now.plusSeconds(seconds);
    IntStream.range(0, 3).forEach(turn -> dispatcher.work(now));
  }
}
