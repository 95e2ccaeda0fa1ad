package dev.turnpoint.model.internal.filter;

import dev.turnpoint.model.internal.numeric.Rows;

/**
 * The filter for two regimes when only the current one matters. It carries unnormalised masses, so
 * that no period waits on a division.
 */
final class NoLagFilter extends TwoRegimeFilter {
  private static final double RESCALE = 0x1p500;

  NoLagFilter(int periods) {
    super(periods);
  }

  @Override
  public void run(double[][] evidence, double[][] transition) {
    Rows.combine(low, evidence[0], -1, evidence[1]);
    exponentiateLow();
    accumulate(transition[0][0], transition[0][1], transition[1][0], transition[1][1]);
    Rows.share(lowGiven[0], transition[0][0], low, transition[1][0], high);
    Rows.share(lowGiven[1], transition[0][1], low, transition[1][1], high);
  }

  /** Turns the likelihood ratios in {@code low} into the two regimes' masses. */
  private void accumulate(double stayLow, double rise, double fall, double stayHigh) {
    double predictedLow = fall;
    double predictedHigh = rise;
    for (int t = 0; t < low.length; t++) {
      double a = predictedLow * low[t];
      double b = predictedHigh;
      low[t] = a;
      high[t] = b;
      predictedLow = a * stayLow + b * fall;
      predictedHigh = a * rise + b * stayHigh;
      if (predictedHigh > RESCALE || predictedHigh < 1 / RESCALE) {
        predictedLow /= predictedHigh;
        predictedHigh = 1;
      }
    }
  }
}
