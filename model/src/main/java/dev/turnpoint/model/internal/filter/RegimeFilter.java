package dev.turnpoint.model.internal.filter;

import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.numeric.Variates;

/**
 * Hamilton's filter, the smoother and the backward sampler, all exact, for a chain that starts from
 * its stationary distribution. For one thread; each result is overwritten by the next run.
 */
public sealed interface RegimeFilter permits TwoRegimeFilter, HamiltonFilter {
  /** The fastest filter for a model of this shape. */
  static RegimeFilter of(ModelDimensions shape, int periods) {
    if (shape.regimes() > 2 || shape.meanLags() > 1) {
      return new HamiltonFilter(shape, periods);
    }
    return shape.meanLags() == 0 ? new NoLagFilter(periods) : new OneLagFilter(periods);
  }

  /**
   * Filters forward.
   *
   * @param evidence [history][period]: log densities, up to any constant in each period
   * @param transition [from][to], all positive
   */
  void run(double[][] evidence, double[][] transition);

  /** [regime][period]: P(regime | data to that period). */
  double[][] filtered();

  /** [regime][period]: P(regime | all data). */
  double[][] smoothed();

  /** Draws every period's regime jointly, given all data. */
  void samplePath(Variates random, int[] path);
}
