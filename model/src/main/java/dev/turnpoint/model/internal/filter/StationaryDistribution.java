package dev.turnpoint.model.internal.filter;

import dev.turnpoint.model.internal.numeric.Rows;

/** A Markov chain's long-run shares, by the elimination of Grassmann, Taksar and Heyman (1985). */
public final class StationaryDistribution {
  private final double[][] reduced;
  private final double[] shares;

  public StationaryDistribution(int regimes) {
    reduced = new double[regimes][regimes];
    shares = new double[regimes];
  }

  /** The shares, in an array that the next call overwrites. */
  public double[] of(double[][] transition) {
    int size = shares.length;
    for (int s = 0; s < size; s++) {
      Rows.copy(reduced[s], transition[s]);
    }
    for (int last = size - 1; last > 0; last--) {
      double leaving = Rows.sum(reduced[last], 0, last);
      for (int from = 0; from < last; from++) {
        reduced[from][last] /= leaving;
        for (int to = 0; to < last; to++) {
          reduced[from][to] += reduced[from][last] * reduced[last][to];
        }
      }
    }
    double total = 0;
    for (int to = 0; to < size; to++) {
      shares[to] = to == 0 ? 1 : 0;
      for (int from = 0; from < to; from++) {
        shares[to] += shares[from] * reduced[from][to];
      }
      total += shares[to];
    }
    for (int s = 0; s < size; s++) {
      shares[s] /= total;
    }
    return shares;
  }
}
