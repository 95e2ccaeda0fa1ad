package dev.turnpoint.model.internal.filter;

import dev.turnpoint.model.internal.numeric.Elementary;

/**
 * The filter for two regimes in form A with one lag.
 *
 * <p>Odds that would underflow can be reversed a period later, so they are carried as factor x
 * e^exponent. The exponent follows the likeliest path into each regime, and the factor, which grows
 * by at most 1 a period, adds the other paths. That is exact and takes no logarithm.
 */
final class OneLagFilter extends TwoRegimeFilter {
  OneLagFilter(int periods) {
    super(periods);
  }

  @Override
  public void run(double[][] evidence, double[][] transition) {
    double stayLow = Elementary.log(transition[0][0]);
    double rise = Elementary.log(transition[0][1]);
    double fall = Elementary.log(transition[1][0]);
    double stayHigh = Elementary.log(transition[1][1]);
    double exponent = fall - rise + evidence[0][0] - evidence[1][0];
    double factor = 1;
    low[0] = exponent;
    high[0] = 1;
    for (int t = 1; t < low.length; t++) {
      double lowFromLow = exponent + stayLow + evidence[0][t];
      double highFromLow = exponent + rise + evidence[1][t];
      double lowFromHigh = fall + evidence[2][t];
      double highFromHigh = stayHigh + evidence[3][t];
      double intoLow = sumOut(factor, lowFromLow - lowFromHigh, lowGiven[0], t - 1);
      double intoHigh = sumOut(factor, highFromLow - highFromHigh, lowGiven[1], t - 1);
      exponent = Math.max(lowFromLow, lowFromHigh) - Math.max(highFromLow, highFromHigh);
      factor = intoLow / intoHigh;
      low[t] = exponent;
      high[t] = intoHigh / intoLow;
    }
    exponentiateLow();
  }

  /**
   * Adds the two ways into a regime, relative to the larger exponent, and notes the first's share.
   */
  private static double sumOut(double factor, double lead, double[] share, int t) {
    double lesser = Elementary.exp(-Math.abs(lead));
    double fromLow = lead > 0 ? factor : factor * lesser;
    double sum = fromLow + (lead > 0 ? lesser : 1);
    share[t] = fromLow / sum;
    return sum;
  }
}
