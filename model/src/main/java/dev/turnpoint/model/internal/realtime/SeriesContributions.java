package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.internal.numeric.Elementary;
import dev.turnpoint.model.internal.realtime.Attribution.Stage;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Shares a move in the probability among the series whose data changed, without regard to their
 * order.
 *
 * <p>Each series gets its {@link LogOddsImpacts push} on the log-odds times one slope, that of the
 * probability against the log-odds over the move. Pushes are taken at the mean parameters and the
 * probability is averaged over draws, so a little is left over; it is shared by size of push.
 */
final class SeriesContributions {
  /** Doubles cannot tell probabilities much closer to 1 apart. */
  private static final double NEAR_CERTAIN = 1e-12;

  /** Log-odds this close give no usable secant. */
  private static final double STILL = 1e-6;

  private SeriesContributions() {}

  /** Parts that add up to the move between two stages; unchanged series are left out. */
  static Map<String, Double> bySeries(StoredPosterior fitted, Period period, Stage from, Stage to) {
    if (from.equals(to)) {
      return Map.of();
    }
    Map<String, Double> pushes = LogOddsImpacts.between(fitted, period, from.panel(), to.panel());
    double move = to.probability() - from.probability();
    double net = pushes.values().stream().mapToDouble(push -> push).sum();
    double gross = pushes.values().stream().mapToDouble(Math::abs).sum();
    double secant = secant(from.probability(), to.probability());
    // Near certainty the log-odds move further than the probabilities can show.
    double slope = Math.abs(secant * net) > Math.abs(move) ? Math.abs(move / net) : secant;
    double left = move - slope * net;
    Map<String, Double> parts = new LinkedHashMap<>();
    pushes.forEach(
        (name, push) -> {
          double share = gross > 0 ? Math.abs(push) / gross : 1.0 / pushes.size();
          parts.put(name, slope * push + left * share);
        });
    return parts;
  }

  private static double secant(double from, double to) {
    double run = logOdds(to) - logOdds(from);
    return Math.abs(run) < STILL ? from * (1 - from) : (to - from) / run;
  }

  static double logOdds(double probability) {
    double held = Math.max(NEAR_CERTAIN, Math.min(1 - NEAR_CERTAIN, probability));
    return Elementary.log(held / (1 - held));
  }
}
