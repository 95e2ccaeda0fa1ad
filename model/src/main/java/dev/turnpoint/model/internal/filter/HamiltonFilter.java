package dev.turnpoint.model.internal.filter;

import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.numeric.Elementary;
import dev.turnpoint.model.internal.numeric.Variates;
import java.util.Arrays;

/**
 * The filter over the last k + 1 regimes (Qin and Qu, section 3.2), with k at least 1.
 *
 * <p>A <em>window</em> is the newest k regimes of a history. The filter carries each window's log
 * probability: with many series, one that is impossible in floating point now can be certain a
 * period later. Summing out a history's oldest regime gives that regime's distribution given the
 * window, which is all that the backward passes need. Regimes before the sample are written as 0.
 */
final class HamiltonFilter implements RegimeFilter {
  private static final double IMPOSSIBLE = -1e300;

  /** A term this far below the largest, in logarithms, cannot change a sum. */
  private static final double NEGLIGIBLE = -38;

  private final int regimes;
  private final int windows;
  private final int periods;

  /**
   * By history: its newest regime, its window, that of a period earlier, and its row of evidence.
   */
  private final int[] newest;

  private final int[] windowOf;
  private final int[] earlier;
  private final int[] evidenceRow;
  private final double[] logMove;

  /** [period][window]: log P(window | data so far), up to a constant. */
  final double[][] logWindow;

  /** [period][history]: P(its oldest regime | its window, data so far). */
  final double[][] oldest;

  private final double[][] filtered;
  private final double[][] smoothed;
  private final double[] weights;
  private final double[] nextWeights;
  private final StationaryDistribution stationary;
  private double logScale;

  HamiltonFilter(ModelDimensions shape, int periods) {
    this.periods = periods;
    regimes = shape.regimes();
    windows = shape.placeValue(Math.max(1, shape.meanLags()));
    int histories = windows * regimes;
    newest = new int[histories];
    windowOf = new int[histories];
    earlier = new int[histories];
    evidenceRow = new int[histories];
    Arrays.setAll(newest, h -> h % regimes);
    Arrays.setAll(windowOf, h -> h % windows);
    Arrays.setAll(earlier, h -> h / regimes);
    Arrays.setAll(evidenceRow, h -> h % shape.histories());
    logMove = new double[histories];
    logWindow = new double[periods][windows];
    oldest = new double[periods][histories];
    filtered = new double[regimes][periods];
    smoothed = new double[regimes][periods];
    weights = new double[windows];
    nextWeights = new double[windows];
    stationary = new StationaryDistribution(regimes);
  }

  @Override
  public void run(double[][] evidence, double[][] transition) {
    for (int h = 0; h < logMove.length; h++) {
      logMove[h] = Elementary.log(transition[newest[earlier[h]]][newest[h]]);
    }
    double[] start = stationary.of(transition);
    for (int w = 0; w < windows; w++) {
      logWindow[0][w] = w < regimes ? Elementary.log(start[w]) + evidence[w][0] : IMPOSSIBLE;
    }
    logScale = takeOutLargest(logWindow[0]);
    for (int t = 1; t < periods; t++) {
      for (int w = 0; w < windows; w++) {
        logWindow[t][w] = sumOutOldest(evidence, t, w);
      }
      logScale += takeOutLargest(logWindow[t]);
    }
  }

  private double sumOutOldest(double[][] evidence, int t, int window) {
    double[] before = logWindow[t - 1];
    double[] share = oldest[t];
    if (regimes == 2) {
      int other = window + windows;
      double low = before[earlier[window]] + logMove[window] + evidence[evidenceRow[window]][t];
      double high = before[earlier[other]] + logMove[other] + evidence[evidenceRow[other]][t];
      double lesser = relative(-Math.abs(low - high));
      double greater = 1 / (1 + lesser);
      share[window] = low > high ? greater : lesser * greater;
      share[other] = low > high ? lesser * greater : greater;
      return (low > high ? low : high) + (lesser == 0 ? 0 : Elementary.log(1 + lesser));
    }
    double largest = Double.NEGATIVE_INFINITY;
    for (int h = window; h < share.length; h += windows) {
      share[h] = before[earlier[h]] + logMove[h] + evidence[evidenceRow[h]][t];
      largest = Math.max(largest, share[h]);
    }
    double sum = 0;
    for (int h = window; h < share.length; h += windows) {
      share[h] = relative(share[h] - largest);
      sum += share[h];
    }
    for (int h = window; h < share.length; h += windows) {
      share[h] /= sum;
    }
    return largest + Elementary.log(sum);
  }

  private static double relative(double logRatio) {
    return logRatio < NEGLIGIBLE ? 0 : Elementary.exp(logRatio);
  }

  private static double takeOutLargest(double[] logs) {
    double largest = logs[0];
    for (double value : logs) {
      largest = value > largest ? value : largest;
    }
    for (int w = 0; w < logs.length; w++) {
      logs[w] -= largest;
    }
    return largest;
  }

  /** Leaves P(window | data to t) in {@link #weights}, and returns what was divided out. */
  private double weigh(int t) {
    double sum = 0;
    for (int w = 0; w < windows; w++) {
      weights[w] = relative(logWindow[t][w]);
      sum += weights[w];
    }
    for (int w = 0; w < windows; w++) {
      weights[w] /= sum;
    }
    return sum;
  }

  private void marginalise(double[][] out, int t) {
    for (int s = 0; s < regimes; s++) {
      double sum = 0;
      for (int w = s; w < windows; w += regimes) {
        sum += weights[w];
      }
      out[s][t] = sum;
    }
  }

  /** The log of the evidence's sum over all paths. */
  double logLikelihood() {
    return logScale + Elementary.log(weigh(periods - 1));
  }

  @Override
  public double[][] filtered() {
    for (int t = 0; t < periods; t++) {
      weigh(t);
      marginalise(filtered, t);
    }
    return filtered;
  }

  @Override
  public double[][] smoothed() {
    weigh(periods - 1);
    marginalise(smoothed, periods - 1);
    for (int t = periods - 1; t > 0; t--) {
      double[] share = oldest[t];
      for (int w = 0; w < windows; w++) {
        double sum = 0;
        for (int h = w * regimes; h < (w + 1) * regimes; h++) {
          sum += weights[windowOf[h]] * share[h];
        }
        nextWeights[w] = sum;
      }
      System.arraycopy(nextWeights, 0, weights, 0, windows);
      marginalise(smoothed, t - 1);
    }
    return smoothed;
  }

  @Override
  public void samplePath(Variates random, int[] path) {
    weigh(periods - 1);
    int window = random.category(weights);
    for (int t = periods - 1; t > 0; t--) {
      path[t] = newest[window];
      window = earlier[window + windows * random.category(oldest[t], window, windows, regimes)];
    }
    path[0] = newest[window];
  }
}
