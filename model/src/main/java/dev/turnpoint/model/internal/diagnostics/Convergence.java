package dev.turnpoint.model.internal.diagnostics;

import dev.turnpoint.model.internal.numeric.Rows;
import java.util.Arrays;

/**
 * Rank-normalised split R-hat and effective sample size of one quantity, after Vehtari, Gelman,
 * Simpson, Carpenter and Bürkner (2021). Traces are [chain][draw], of one length, at least 4.
 */
public final class Convergence {
  /** Bounds the cost for a stuck chain, whose effective sample is tiny either way. */
  private static final int MAX_LAGS = 2000;

  /** Reported when chains are constant at different values. */
  private static final double LARGEST_RHAT = 1000;

  private Convergence() {}

  /**
   * How well one quantity mixed.
   *
   * @param rhat the larger of the bulk and the folded statistic
   * @param effectiveSampleSize the bulk statistic
   */
  public record Mixing(double rhat, double effectiveSampleSize) {}

  /** The R-hat and effective sample size of one quantity's traces. */
  public static Mixing of(double[][] traces, NormalScores scores) {
    double[][] halves = split(traces);
    double[][] bulk = scores.of(halves);
    double rhat = Math.max(rhat(bulk), rhat(scores.ofFolded(halves)));
    return new Mixing(rhat, effectiveSize(bulk));
  }

  /** The Monte Carlo standard error of the mean of all draws. */
  public static double standardError(double[][] traces) {
    double[][] halves = split(traces);
    return Math.sqrt(pooledVariance(halves) / effectiveSize(halves));
  }

  private static double[][] split(double[][] traces) {
    int length = traces[0].length;
    double[][] halves = new double[2 * traces.length][];
    for (int chain = 0; chain < traces.length; chain++) {
      halves[2 * chain] = Arrays.copyOf(traces[chain], length / 2);
      halves[2 * chain + 1] = Arrays.copyOfRange(traces[chain], length - length / 2, length);
    }
    return halves;
  }

  private static double rhat(double[][] chains) {
    double pooled = pooledVariance(chains);
    return pooled < 1e-20 ? 1 : Math.min(LARGEST_RHAT, Math.sqrt(pooled / withinVariance(chains)));
  }

  private static double withinVariance(double[][] chains) {
    return Rows.mean(Arrays.stream(chains).mapToDouble(Rows::variance).toArray());
  }

  private static double pooledVariance(double[][] chains) {
    int length = chains[0].length;
    double between = Rows.variance(Arrays.stream(chains).mapToDouble(Rows::mean).toArray());
    return withinVariance(chains) * (length - 1) / length + between;
  }

  /** Sums autocorrelations by Geyer's initial monotone sequence. */
  private static double effectiveSize(double[][] chains) {
    int length = chains[0].length;
    int total = length * chains.length;
    double within = withinVariance(chains);
    double pooled = pooledVariance(chains);
    if (pooled < 1e-30) {
      return total;
    }
    double[][] centred = Arrays.stream(chains).map(Convergence::centred).toArray(double[][]::new);
    double time = -1;
    double previous = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < Math.min(length, MAX_LAGS); lag += 2) {
      double pair = 2 - (2 * within - pairedAutocovariance(centred, lag) / total) / pooled;
      if (pair <= 0) {
        break;
      }
      previous = Math.min(previous, pair);
      time += 2 * previous;
    }
    return total / Math.max(1, time);
  }

  private static double[] centred(double[] chain) {
    double mean = Rows.mean(chain);
    return Arrays.stream(chain).map(value -> value - mean).toArray();
  }

  /** The sum of products at a lag and the next. */
  private static double pairedAutocovariance(double[][] centred, int lag) {
    double sum = 0;
    for (double[] x : centred) {
      int last = x.length - 1 - lag;
      for (int t = 0; t < last; t++) {
        sum += x[t] * (x[t + lag] + x[t + lag + 1]);
      }
      sum += x[last] * x[last + lag];
    }
    return sum;
  }
}
