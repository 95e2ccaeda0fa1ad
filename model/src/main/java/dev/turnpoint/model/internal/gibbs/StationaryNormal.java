package dev.turnpoint.model.internal.gibbs;

import dev.turnpoint.model.internal.numeric.Variates;

/**
 * Draws from the density exp(linear' x - x' precision x / 2), by rejection until the first elements
 * are the coefficients of a stationary autoregression.
 */
final class StationaryNormal {
  private static final int MAX_TRIES = 100;

  /** The lower triangle, which a draw overwrites with its Cholesky factor. */
  final double[][] precision;

  final double[] linear;
  final double[] value;
  private final double[] reduced;

  StationaryNormal(int size, int lags) {
    precision = new double[size][size];
    linear = new double[size];
    value = new double[size];
    reduced = new double[lags];
  }

  /**
   * Draws into {@link #value}; false if no try was stationary. The chance of that does not depend
   * on the previous value, so keeping that value leaves the posterior unchanged.
   */
  boolean draw(Variates random) {
    factorise();
    for (int attempt = 0; attempt < MAX_TRIES; attempt++) {
      double check = 0;
      for (int p = value.length - 1; p >= 0; p--) {
        double sum = linear[p] + random.normal();
        for (int q = p + 1; q < value.length; q++) {
          sum -= precision[q][p] * value[q];
        }
        value[p] = sum / precision[p][p];
        check += value[p];
      }
      System.arraycopy(value, 0, reduced, 0, reduced.length);
      if (Double.isFinite(check) && isStationary(reduced)) {
        return true;
      }
    }
    return false;
  }

  private void factorise() {
    for (int p = 0; p < value.length; p++) {
      double[] row = precision[p];
      for (int q = 0; q <= p; q++) {
        double sum = row[q];
        for (int j = 0; j < q; j++) {
          sum -= row[j] * precision[q][j];
        }
        row[q] = q == p ? Math.sqrt(sum) : sum / precision[q][q];
      }
      for (int j = 0; j < p; j++) {
        linear[p] -= row[j] * linear[j];
      }
      linear[p] /= row[p];
    }
  }

  /**
   * Whether every partial autocorrelation is within (-1, 1), found by running the Durbin-Levinson
   * recursion backwards. It overwrites the coefficients.
   */
  static boolean isStationary(double[] coefficients) {
    for (int last = coefficients.length - 1; last >= 0; last--) {
      double partial = coefficients[last];
      if (!(Math.abs(partial) < 1)) {
        return false;
      }
      double scale = 1 / (1 - partial * partial);
      for (int j = 0; j <= last - 1 - j; j++) {
        double near = coefficients[j];
        double far = coefficients[last - 1 - j];
        coefficients[j] = (near + partial * far) * scale;
        coefficients[last - 1 - j] = (far + partial * near) * scale;
      }
    }
    return true;
  }
}
