package dev.turnpoint.model.internal.filter;

import dev.turnpoint.model.internal.numeric.Elementary;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.numeric.Variates;

/** What the fast filters for two regimes share: everything after the forward pass. */
abstract sealed class TwoRegimeFilter implements RegimeFilter permits NoLagFilter, OneLagFilter {
  /** Odds beyond e^100 decide a period whatever the transition probabilities. */
  private static final double DECISIVE = 100;

  /** [period]: masses in proportion to the filtered probabilities. */
  final double[] low;

  final double[] high;

  /** [next regime][period]: P(regime 0 | the next period's regime, data through that period). */
  final double[][] lowGiven;

  private final double[][] filtered;
  private final double[][] smoothed;

  TwoRegimeFilter(int periods) {
    low = new double[periods];
    high = new double[periods];
    lowGiven = new double[2][periods];
    filtered = new double[2][periods];
    smoothed = new double[2][periods];
  }

  /** Turns the log odds in {@link #low} into odds. */
  final void exponentiateLow() {
    for (int t = 0; t < low.length; t++) {
      low[t] = Math.max(-DECISIVE, Math.min(DECISIVE, low[t]));
    }
    for (int t = 0; t < low.length; t++) {
      low[t] = Elementary.exp(low[t]);
    }
  }

  @Override
  public double[][] filtered() {
    Rows.share(filtered[0], 1, low, 1, high);
    return withComplement(filtered);
  }

  @Override
  public double[][] smoothed() {
    double[] afterLow = lowGiven[0];
    double[] afterHigh = lowGiven[1];
    double[] out = smoothed[0];
    int last = out.length - 1;
    double probability = low[last] / (low[last] + high[last]);
    out[last] = probability;
    for (int t = last - 1; t >= 0; t--) {
      probability = afterHigh[t] + probability * (afterLow[t] - afterHigh[t]);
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
    double[] afterLow = lowGiven[0];
    double[] afterHigh = lowGiven[1];
    int last = path.length - 1;
    int regime = random.uniform() * (low[last] + high[last]) < low[last] ? 0 : 1;
    path[last] = regime;
    // One uniform decides how long a spell lasts: it ends when its chance of lasting falls below.
    double threshold = random.uniform();
    double lasting = 1;
    for (int t = last - 1; t >= 0; t--) {
      lasting *= regime == 0 ? afterLow[t] : 1 - afterHigh[t];
      if (lasting <= threshold) {
        regime = 1 - regime;
        threshold = random.uniform();
        lasting = 1;
      }
      path[t] = regime;
    }
  }
}
