package dev.turnpoint.publisher.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.schemas.TurningPointAction;
import dev.turnpoint.schemas.TurningPointEvent;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.schemas.internal.Retraction;
import dev.turnpoint.schemas.internal.Turn;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Results that fall with no correction: their model is removed, or cannot be fitted any more. */
class RetractionTest {
  private final PublisherDriver publisher = new PublisherDriver(true);

  @AfterEach
  void close() {
    publisher.close();
  }

  @Test
  void withdrawingTheOnlyReleaseLeavesNoAlertNoGaugeAndNoTurn() {
    publisher.rule("raiseAt=0.8");
    slump("2008-09");
    publisher.retract(new Retraction("w", "r1", true));

    assertThat(publisher.alerts())
        .containsExactly("RAISED RELEASE 2008-09", "CLEARED WITHDRAWAL null");
    assertThat(publisher.metrics.find("turnpoint.nowcast").gauge()).isNull();
    assertThat(publisher.read(Topics.TURNING_POINTS))
        .extracting(TurningPointEvent::getAction, TurningPointEvent::getWithdrawnReleaseId)
        .containsExactly(
            tuple(TurningPointAction.CALLED, null), tuple(TurningPointAction.WITHDRAWN, "r1"));
  }

  @Test
  void aModelAddedUnderARemovedOnesNameInheritsNothing() {
    publisher.rule("raisePeriods=2");
    slump("2008-08");
    slump("2008-09");
    publisher.retract(new Retraction(null, null, true));
    slump("2008-10");

    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-09", "CLEARED MODEL null");
    assertThat(publisher.read(Topics.TURNING_POINTS))
        .allMatch(TurningPointEvent::getHistorical)
        .extracting(TurningPointEvent::getAction)
        .containsExactly(
            TurningPointAction.CALLED, TurningPointAction.WITHDRAWN, TurningPointAction.CALLED);
  }

  @Test
  void whereEarlierResultsRemainTheRuleGoesBackToThem() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-08", 0.5, 0.9);
    publisher.retract(new Retraction("w", "r2", false));

    assertThat(publisher.alerts()).last().isEqualTo("CLEARED WITHDRAWAL 2008-08");
    assertThat(publisher.metrics.get("turnpoint.nowcast").gauge().value()).isEqualTo(0.5);
  }

  @Test
  void withdrawingAReleaseThatGaveNoResultLeavesTheAlertRaised() {
    publisher.rule("raiseAt=0.8");
    slump("2008-09");
    publisher.retract(new Retraction("w", "unusable", false));

    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-09");
  }

  @Test
  void aRedefinitionThatFailsAfterACorrectionLeavesTheAlertRaised() {
    publisher.rule("raiseAt=0.8");
    publisher.months("2008-08", 0.9, 0.9);
    publisher.correct("r2", "2008-08", 0.9);
    publisher.retract(new Retraction("r3", "r2", true));

    assertThat(publisher.alerts()).containsExactly("RAISED RELEASE 2008-08");
  }

  private void slump(String period) {
    Posterior update = publisher.update(period, 0.9);
    update.setTurns(List.of(new Turn(true, "2007-12")));
    publisher.send(update);
  }
}
