package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.internal.numeric.Elementary;
import dev.turnpoint.model.internal.realtime.Attribution.Stage;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Divides a move in the probability among the series whose data changed, in any order.
 *
 * <p>Each series gets its {@link LogOddsImpacts impact} on the log-odds times the secant slope of
 * the probability against the log-odds. Impacts are taken at the posterior mean, while the
 * probability is averaged over draws. The small remainder is divided by size of impact.
 */
final class SeriesContributions {
  /** Doubles cannot tell probabilities much closer to 1 apart. */
  private static final double NEAR_CERTAIN = 1e-12;

  /** Log-odds this close give no usable secant. */
  private static final double MIN_LOG_ODDS_CHANGE = 1e-6;

  private SeriesContributions() {}

  /** Parts that add up to the move between two stages; unchanged series are left out. */
  static Map<String, Double> bySeries(
      StoredPosterior posterior, Period period, Stage from, Stage to) {
    if (from.equals(to)) {
      return Map.of();
    }
    Map<String, Double> impacts =
        LogOddsImpacts.between(posterior, period, from.panel(), to.panel());
    double move = to.probability() - from.probability();
    double net = impacts.values().stream().mapToDouble(impact -> impact).sum();
    double gross = impacts.values().stream().mapToDouble(Math::abs).sum();
    double secant = secant(from.probability(), to.probability());
    // Near certainty the log-odds move further than the probabilities can show.
    double slope = Math.abs(secant * net) > Math.abs(move) ? Math.abs(move / net) : secant;
    double remainder = move - slope * net;
    Map<String, Double> parts = new LinkedHashMap<>();
    impacts.forEach(
        (name, impact) -> {
          double share = gross > 0 ? Math.abs(impact) / gross : 1.0 / impacts.size();
          parts.put(name, slope * impact + remainder * share);
        });
    return parts;
  }

  private static double secant(double from, double to) {
    double change = logOdds(to) - logOdds(from);
    return Math.abs(change) < MIN_LOG_ODDS_CHANGE ? from * (1 - from) : (to - from) / change;
  }

  static double logOdds(double probability) {
    double bounded = Math.max(NEAR_CERTAIN, Math.min(1 - NEAR_CERTAIN, probability));
    return Elementary.log(bounded / (1 - bounded));
  }
}
