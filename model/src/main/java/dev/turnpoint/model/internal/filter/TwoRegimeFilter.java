package dev.turnpoint.model.internal.filter;

import dev.turnpoint.model.internal.numeric.Elementary;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.numeric.Variates;

/** The smoother and the backward sampler that the fast two-regime filters share. */
abstract sealed class TwoRegimeFilter implements RegimeFilter permits NoLagFilter, OneLagFilter {
  /** Odds beyond e^100 decide a period whatever the transition probabilities. */
  private static final double MAX_LOG_ODDS = 100;

  /** [period]: P(recession | data so far) and its complement, up to a common factor. */
  final double[] filteredRecession;

  final double[] filteredExpansion;

  /** [next regime][period]: P(recession | that regime, data to the next period); equation 15. */
  final double[][] recessionGivenNext;

  private final double[][] filtered;
  private final double[][] smoothed;

  TwoRegimeFilter(int periods) {
    filteredRecession = new double[periods];
    filteredExpansion = new double[periods];
    recessionGivenNext = new double[2][periods];
    filtered = new double[2][periods];
    smoothed = new double[2][periods];
  }

  /** Turns the log odds in {@link #filteredRecession} into odds. */
  final void exponentiateLogOdds() {
    for (int t = 0; t < filteredRecession.length; t++) {
      filteredRecession[t] = Math.max(-MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, filteredRecession[t]));
    }
    for (int t = 0; t < filteredRecession.length; t++) {
      filteredRecession[t] = Elementary.exp(filteredRecession[t]);
    }
  }

  @Override
  public double[][] filtered() {
    Rows.share(filtered[0], 1, filteredRecession, 1, filteredExpansion);
    return withComplement(filtered);
  }

  @Override
  public double[][] smoothed() {
    double[] givenRecession = recessionGivenNext[0];
    double[] givenExpansion = recessionGivenNext[1];
    double[] out = smoothed[0];
    int last = out.length - 1;
    double total = filteredRecession[last] + filteredExpansion[last];
    double probability = filteredRecession[last] / total;
    out[last] = probability;
    for (int t = last - 1; t >= 0; t--) {
      probability = givenExpansion[t] + probability * (givenRecession[t] - givenExpansion[t]);
      out[t] = probability;
    }
    return withComplement(smoothed);
  }

  private static double[][] withComplement(double[][] probabilities) {
    double[] lower = probabilities[0];
    double[] upper = probabilities[1];
    for (int t = 0; t < upper.length; t++) {
      upper[t] = 1 - lower[t];
    }
    return probabilities;
  }

  @Override
  public void samplePath(Variates random, int[] path) {
    double[] givenRecession = recessionGivenNext[0];
    double[] givenExpansion = recessionGivenNext[1];
    int last = path.length - 1;
    double total = filteredRecession[last] + filteredExpansion[last];
    int regime = random.uniform() * total < filteredRecession[last] ? 0 : 1;
    path[last] = regime;
    // One uniform draws a spell's length: it ends when its survival probability falls that low.
    double threshold = random.uniform();
    double survival = 1;
    for (int t = last - 1; t >= 0; t--) {
      survival *= regime == 0 ? givenRecession[t] : 1 - givenExpansion[t];
      if (survival <= threshold) {
        regime = 1 - regime;
        threshold = random.uniform();
        survival = 1;
      }
      path[t] = regime;
    }
  }
}
