package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.TurningRule;
import java.util.ArrayList;
import java.util.List;

/**
 * Dates peaks and troughs. A turn is called once the smoothed probability has held the rule's level
 * for the rule's number of periods, and dated where the probability last crossed one half on its
 * way there. The two levels keep a probability that hovers from calling turn after turn.
 */
public final class TurningPoints {
  private static final double EVEN_ODDS = 0.5;

  private TurningPoints() {}

  /**
   * Every turn, oldest first; peaks and troughs alternate. A sample that opens in recession has a
   * trough first, since its peak is not in the data.
   *
   * @param smoothed P(recession | all data) for each period from {@code first}
   */
  public static List<Turn> find(TurningRule rule, Period first, double[] smoothed) {
    double crossing = Math.max(rule.leave(), Math.min(rule.enter(), EVEN_ODDS));
    List<Turn> turns = new ArrayList<>();
    boolean recession = false;
    int held = 0;
    int lastOfPhase = -1;
    for (int t = 0; t < smoothed.length; t++) {
      double p = smoothed[t];
      boolean turning = recession ? p <= rule.leave() : p >= rule.enter();
      held = turning ? held + 1 : 0;
      if (!turning && (p >= crossing) == recession) {
        lastOfPhase = t;
      }
      if (held == rule.periods()) {
        if (lastOfPhase >= 0) {
          turns.add(new Turn(!recession, first.plus(lastOfPhase)));
        }
        recession = !recession;
        held = 0;
        lastOfPhase = t;
      }
    }
    return List.copyOf(turns);
  }
}
