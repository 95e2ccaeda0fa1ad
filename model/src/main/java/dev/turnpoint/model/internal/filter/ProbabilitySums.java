package dev.turnpoint.model.internal.filter;

import dev.turnpoint.model.internal.numeric.Rows;
import java.util.Arrays;

/**
 * Adds up the filter's probabilities over draws. Averaging those rather than counting sampled paths
 * (Rao-Blackwellisation) gives the same answer with less noise.
 */
public final class ProbabilitySums {
  private final double[][] filtered;
  private final double[][] smoothed;
  private long count;

  public ProbabilitySums(int regimes, int periods) {
    filtered = new double[regimes][periods];
    smoothed = new double[regimes][periods];
  }

  /** Adds a filter's present results, and returns its smoothed ones. */
  public double[][] add(RegimeFilter filter) {
    double[][] latest = filter.smoothed();
    add(filter.filtered(), latest, 1);
    return latest;
  }

  public void add(ProbabilitySums other) {
    add(other.filtered, other.smoothed, other.count);
  }

  private void add(double[][] moreFiltered, double[][] moreSmoothed, long draws) {
    for (int s = 0; s < filtered.length; s++) {
      Rows.add(filtered[s], 1, moreFiltered[s]);
      Rows.add(smoothed[s], 1, moreSmoothed[s]);
    }
    count += draws;
  }

  /** The largest gap between two sets' smoothed probabilities of one regime in one period. */
  public double distance(ProbabilitySums other) {
    double largest = 0;
    for (int s = 0; s < smoothed.length; s++) {
      for (int t = 0; t < smoothed[s].length; t++) {
        largest =
            Math.max(
                largest, Math.abs(smoothed[s][t] / count - other.smoothed[s][t] / other.count));
      }
    }
    return largest;
  }

  public RegimeProbabilities probabilities(int recessionRegimes, double monteCarloError) {
    double[][] regimes = new double[smoothed.length][];
    Arrays.setAll(regimes, s -> mean(smoothed, s, s + 1));
    return new RegimeProbabilities(
        mean(filtered, 0, recessionRegimes),
        mean(smoothed, 0, recessionRegimes),
        regimes,
        monteCarloError);
  }

  private double[] mean(double[][] sums, int fromRegime, int toRegime) {
    double[] mean = new double[sums[0].length];
    for (int s = fromRegime; s < toRegime; s++) {
      Rows.add(mean, 1, sums[s]);
    }
    Arrays.setAll(mean, t -> Math.max(0, Math.min(1, mean[t] / count)));
    return mean;
  }
}
