package dev.turnpoint.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TurningRuleTest {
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

  private static List<TurningPoint> turns(TurningRule rule, double... smoothed) {
    return rule.find(Period.month(2000, 1), smoothed);
  }

  private static TurningPoint peak(int month) {
    return new TurningPoint(true, Period.month(2000, month));
  }

  private static TurningPoint trough(int month) {
    return new TurningPoint(false, Period.month(2000, month));
  }
}
