package dev.turnpoint.publisher.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.AlertState;
import dev.turnpoint.schemas.internal.Posterior;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AlertsTest {
  private final PublisherDriver publisher = new PublisherDriver(true);

  @AfterEach
  void close() {
    publisher.close();
  }

  @Test
  void waveringAroundTheLevelRaisesOnceAndClearsOnce() {
    publisher.rule("raiseAt=0.8,clearAt=0.2,clearPeriods=1");
    publisher.months("2008-01", 0.79, 0.81, 0.79, 0.81, 0.19);
    assertThat(publisher.read(Topics.ALERTS))
        .extracting(
            AlertEvent::getAction,
            AlertEvent::getProbability,
            AlertEvent::getLevel,
            AlertEvent::getSequence)
        .containsExactly(
            tuple(AlertAction.RAISED, 0.81, 0.8, 2L), tuple(AlertAction.CLEARED, 0.19, 0.2, 5L));
  }

  @Test
  void theLevelsThemselvesCount() {
    publisher.rule("raiseAt=0.8,clearAt=0.2,clearPeriods=1");
    publisher.months("2008-01", 0.8, 0.2);
    assertThat(publisher.alerts()).hasSize(2);
  }

  @Test
  void oneLowPrintInLate2008DoesNotClearARuleThatNeedsTwo() {
    publisher.rule("raiseAt=0.8,clearAt=0.2,clearPeriods=2");
    publisher.months("2008-08", 0.52, 0.99, 0.16, 0.75, 0.98);
    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-09");
  }

  @Test
  void revisionsOfOneMonthAreOnePeriod() {
    publisher.rule("raisePeriods=3");
    DoubleStream.of(0.9, 0.95, 0.99).forEach(nowcast -> publisher.months("2008-09", nowcast));
    publisher.months("2008-10", 0.9);
    assertThat(publisher.alerts()).isEmpty();
    publisher.months("2008-11", 0.9);
    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-11");
  }

  @Test
  void aRevisionBelowTheLevelBreaksTheRun() {
    publisher.rule("raisePeriods=2");
    publisher.months("2008-09", 0.9);
    publisher.months("2008-09", 0.5, 0.9);
    assertThat(publisher.alerts()).isEmpty();
  }

  @Test
  void anUnsettledUpdateRaisesNothing() {
    publisher.rule("raiseAt=0.8");
    Posterior filtering = publisher.update("2008-09", 0.9);
    filtering.getProbability().setSettled(false);
    publisher.send(filtering);
    publisher.months("2008-09", 0.7);
    assertThat(publisher.alerts()).isEmpty();
  }

  @Test
  void aThinlyObservedPeriodWaitsForMoreData() {
    publisher.rule("minObservedShare=0.5");
    Posterior thin = publisher.update("2008-09", 0.99);
    thin.getProbability().setObservedShare(0.2);
    publisher.send(thin);
    assertThat(publisher.alerts()).isEmpty();
    assertThat(publisher.read(Topics.ALERT_STATES))
        .last()
        .extracting(AlertState::getNote)
        .isEqualTo("Only 20% of the series are observed for 2008-09; the rule waits for 50%.");
    publisher.months("2008-09", 0.9);
    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-09");
  }

  @Test
  void aRuleMayWatchRecessionWithinSomePeriods() {
    publisher.rule("horizon=3,raiseAt=0.5");
    publisher.months("2008-01", 0.15, 0.25);
    assertThat(publisher.read(Topics.ALERTS))
        .extracting(AlertEvent::getMessage)
        .containsExactly(
            "m puts the probability of recession within 3 periods of 2008-02 at 0.550, on data released 2008-03-31.");
  }

  @Test
  void aHorizonBeyondTheForecastIsReported() {
    publisher.rule("horizon=4");
    publisher.months("2008-01", 0.99);
    assertThat(publisher.alerts()).isEmpty();
    assertThat(publisher.read(Topics.ALERT_STATES))
        .last()
        .extracting(AlertState::getNote)
        .asString()
        .contains("only 3 periods ahead");
  }

  @Test
  void anotherModelsUpdatesAreIgnored() {
    publisher.rule("model=other");
    publisher.months("2008-01", 0.99);
    assertThat(publisher.alerts()).isEmpty();
  }

  @Test
  void aRuleAddedWhileItsConditionHoldsRaisesOnce() {
    publisher.months("2008-08", 0.9, 0.9);
    publisher.rule("raisePeriods=2");
    publisher.rule("raisePeriods=2");
    publisher.months("2008-10", 0.9, 0.5);
    publisher.rule("raisePeriods=2,maxAge=1d");
    assertThat(publisher.alerts()).containsExactly("RAISED RULE 2008-09");
  }

  @Test
  void aRuleAddedAfterItsConditionHasPassedRaisesNothing() {
    publisher.months("2008-08", 0.9, 0.5);
    publisher.rule("raiseAt=0.8");
    assertThat(publisher.alerts()).isEmpty();
  }

  @Test
  void aChangedRuleStaysRaisedOnlyIfItWouldRaise() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-09", 0.9);
    publisher.rule("raiseAt=0.7");
    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-09");
    publisher.rule("horizon=1");
    assertThat(publisher.alerts()).containsExactly("CLEARED RULE 2008-09", "RAISED RULE 2008-09");
    publisher.rule("raiseAt=0.95");
    assertThat(publisher.alerts()).containsExactly("CLEARED RULE 2008-09");
  }

  @Test
  void removingARaisedRuleClearsItAndAddingItAgainUsesANewId() {
    publisher.months("2008-09", 0.9);
    publisher.rule("raiseAt=0.8");
    publisher.sendBytes(Topics.ALERT_RULES, "a", null);
    publisher.rule("raiseAt=0.8");
    List<AlertEvent> events = publisher.read(Topics.ALERTS);
    assertThat(events)
        .extracting(AlertEvent::getAction)
        .containsExactly(AlertAction.RAISED, AlertAction.CLEARED, AlertAction.RAISED);
    assertThat(events).extracting(AlertEvent::getId).doesNotHaveDuplicates();
  }

  @Test
  void withdrawingTheReleaseThatRaisedClearsAtOnce() {
    publisher.rule("clearPeriods=3");
    publisher.months("2008-01", 0.5, 0.99);
    publisher.correct("r2", "2008-01", 0.5);
    assertThat(publisher.alerts())
        .containsExactly("RAISED RELEASE 2008-02", "CLEARED WITHDRAWAL 2008-01");
  }

  @Test
  void withdrawingTheReleaseThatClearedRaisesAgain() {
    publisher.rule("clearPeriods=1");
    publisher.months("2008-01", 0.9, 0.5, 0.0);
    publisher.correct("r3", "2008-02", 0.5);
    assertThat(publisher.alerts()).last().isEqualTo("RAISED WITHDRAWAL 2008-02");
  }

  @Test
  void anAlertThatLaterPeriodsWouldHaveRaisedOutlivesItsRelease() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-01", 0.9, 0.95, 0.5);
    publisher.correct("r1", "2008-03", 0.5);
    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-01");
  }

  @Test
  void withdrawingAnotherReleaseLeavesTheAlertRaised() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-01", 0.9, 0.5, 0.6);
    publisher.correct("r3", "2008-02", 0.5);
    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-01");
  }

  @Test
  void aWithdrawnPeriodNoLongerCountsTowardsARun() {
    publisher.rule("raisePeriods=2");
    publisher.months("2008-01", 0.1, 0.9);
    publisher.correct("r2", "2008-01", 0.1);
    publisher.months("2008-03", 0.9);
    assertThat(publisher.alerts()).isEmpty();
  }

  @Test
  void aModelMayChangeItsFrequency() {
    publisher.rule("raisePeriods=2");
    publisher.months("2008-01", 0.9);
    publisher.months("2008Q1", 0.9, 0.9);
    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008Q2");
  }

  @Test
  void aReplayAtAnotherTimeGivesTheSameEvents() {
    try (PublisherDriver replay = new PublisherDriver(false)) {
      replay.pass(Duration.ofDays(400));
      for (PublisherDriver each : List.of(publisher, replay)) {
        each.rule("raiseAt=0.8");
        each.months("2008-01", 0.9, 0.1, 0.1, 0.9);
      }
      assertThat(replay.read(Topics.ALERTS)).hasSize(3).isEqualTo(publisher.read(Topics.ALERTS));
    }
  }

  @Test
  void numbersAndEventTimesGoForwardWhenAWithdrawalTakesTheDataBack() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-01", 0.1, 0.9);
    publisher.pass(Duration.ofHours(1));
    publisher.correct("r2", "2008-01", 0.1);

    assertThat(publisher.read(Topics.ALERTS))
        .extracting(AlertEvent::getNumber, event -> event.getReleased().toString())
        .containsExactly(tuple(1L, "2008-03-31T00:00:00Z"), tuple(2L, "2008-02-29T00:00:00Z"));
    assertThat(publisher.read(Topics.ALERT_STATES))
        .extracting(AlertState::getLastEventTime)
        .endsWith(PublisherDriver.START, PublisherDriver.START.plusSeconds(3600));
  }

  @Test
  void anEventSaysUntilWhenItIsNews() {
    publisher.rule("maxAge=10d");
    publisher.months("2008-09", 0.9);

    assertThat(publisher.read(Topics.ALERTS))
        .extracting(AlertEvent::getCurrentUntil)
        .containsExactly(Instant.parse("2008-11-10T00:00:00Z"));
  }

  @Test
  void anAlertFromLongAgoDoesNotCarryOverToTodaysData() {
    publisher.rule("clearPeriods=2");
    publisher.months("2008-09", 0.99);
    publisher.months("2025-11", 0.01);

    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-09", "CLEARED GAP 2025-11");
    assertThat(publisher.read(Topics.ALERT_STATES))
        .as("what delivery sees")
        .noneMatch(state -> state.getRaised() && state.getPeriod().equals("2025-11"));
  }

  @Test
  void afterAGapAnAlertIsRaisedAnewOnTheNewDataAlone() {
    publisher.rule("raisePeriods=2");
    publisher.months("2008-08", 0.9, 0.9);
    publisher.months("2020-03", 0.9, 0.9);

    assertThat(publisher.alerts())
        .containsExactly("RAISED RELEASE 2008-09", "CLEARED GAP 2020-03", "RAISED RELEASE 2020-04");
  }

  @Test
  void sixMonthsAreAStepAndSevenAGap() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-02", 0.9);
    publisher.months("2008-08", 0.5);
    publisher.months("2009-03", 0.5);

    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-02", "CLEARED GAP 2009-03");
  }

  @Test
  void withdrawingTheReleaseThatLeaptAheadBringsTheAlertBack() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-08", 0.9, 0.5);
    publisher.months("2025-11", 0.01);
    publisher.correct("r3", "2008-09", 0.5);

    assertThat(publisher.alerts()).last().isEqualTo("RAISED WITHDRAWAL 2008-09");
  }

  @Test
  void withdrawingARevisionLeavesThePeriodItsEarlierReading() {
    publisher.rule("raisePeriods=2");
    publisher.months("2008-08", 0.9, 0.1);
    publisher.months("2008-09", 0.1, 0.9);
    publisher.correct("r3", "2008-10", 0.9);

    assertThat(publisher.alerts()).isEmpty();
  }

  @Test
  void anAlertFromARedefinitionIsNotBlamedOnItsRelease() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-09", 0.5);
    Posterior refit = publisher.update("2008-09", 0.9);
    refit.getProbability().setReleaseId("r1");
    refit.setRedefinition(true);
    publisher.send(refit);

    assertThat(publisher.alerts()).containsExactly("RAISED MODEL 2008-09");
  }

  @Test
  void aRedefinitionIsKnownAsOneThoughTheLastReleaseGaveNoResult() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-09", 0.5);
    Posterior refit = publisher.update("2008-09", 0.9);
    refit.setRedefinition(true);
    publisher.send(refit);

    assertThat(publisher.alerts()).containsExactly("RAISED MODEL 2008-09");
  }
}
