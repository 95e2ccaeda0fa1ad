package dev.turnpoint.model.internal.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.TurningRule;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurningPointsTest {
  private static final TurningRule RULE = new TurningRule(0.8, 0.2, 2);

  @Test
  void turnsAreDatedWhereTheProbabilityCrossedOneHalf() {
    assertThat(turns(RULE, 0, 0.4, 0.6, 0.8, 0.9, 0.6, 0.4, 0.2, 0.1))
        .containsExactly(peak(2), trough(6));
  }

  @Test
  void aLevelMustHoldForTheRulesPeriodsInARow() {
    assertThat(turns(RULE, 0, 0.99, 0.7, 0.99, 0, 0.99)).isEmpty();
    assertThat(turns(new TurningRule(0.8, 0.2, 1), 0, 0.99)).containsExactly(peak(1));
  }

  @Test
  void aDipWithinARecessionDoesNotEndIt() {
    assertThat(turns(RULE, 0, 1, 1, 0.1, 0.3, 0.3, 1, 0, 0)).containsExactly(peak(1), trough(7));
  }

  @Test
  void aSampleThatOpensInRecessionHasNoPeakForIt() {
    assertThat(turns(RULE, 0.6, 1, 1, 0, 0)).containsExactly(trough(3));
  }

  @Test
  void levelsOnOneSideOfAHalfAreTheirOwnCrossing() {
    assertThat(turns(new TurningRule(0.3, 0.1, 1), 0, 0.2, 0.3, 0.4, 0.2, 0.1))
        .containsExactly(peak(2), trough(4));
    assertThat(turns(new TurningRule(0.9, 0.7, 1), 0, 0.6, 0.8, 0.9, 0.8, 0.7))
        .containsExactly(peak(2), trough(5));
  }

  private static List<Turn> turns(TurningRule rule, double... smoothed) {
    return TurningPoints.find(rule, Period.month(2000, 1), smoothed);
  }

  private static Turn peak(int month) {
    return new Turn(true, Period.month(2000, month));
  }

  private static Turn trough(int month) {
    return new Turn(false, Period.month(2000, month));
  }
}
