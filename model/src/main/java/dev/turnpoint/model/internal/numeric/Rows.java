package dev.turnpoint.model.internal.numeric;

import java.util.Arrays;

/**
 * Elementwise loops over arrays as long as {@code out}. Each is kept small and uses one index,
 * which is what the JIT compiler needs to turn it into vector instructions; results do not depend
 * on whether it does.
 */
public final class Rows {
  private Rows() {}

  /** out = x. */
  public static void copy(double[] out, double[] x) {
    System.arraycopy(x, 0, out, 0, out.length);
  }

  /** Every row of out = 0. */
  public static void zero(double[][] out) {
    for (double[] row : out) {
      Arrays.fill(row, 0);
    }
  }

  /** out = k x. */
  public static void scale(double[] out, double k, double[] x) {
    for (int i = 0; i < out.length; i++) {
      out[i] = k * x[i];
    }
  }

  /** out = x + k y. */
  public static void combine(double[] out, double[] x, double k, double[] y) {
    for (int i = 0; i < out.length; i++) {
      out[i] = x[i] + k * y[i];
    }
  }

  /** out += k x. */
  public static void add(double[] out, double k, double[] x) {
    combine(out, out, k, x);
  }

  /** out += k x and other += m x, in one pass. */
  public static void addToBoth(double[] out, double k, double[] other, double m, double[] x) {
    for (int i = 0; i < out.length; i++) {
      double value = x[i];
      out[i] += k * value;
      other[i] += m * value;
    }
  }

  /** out = k x y. */
  public static void product(double[] out, double k, double[] x, double[] y) {
    for (int i = 0; i < out.length; i++) {
      out[i] = k * x[i] * y[i];
    }
  }

  /** out += k x y. */
  public static void addProduct(double[] out, double k, double[] x, double[] y) {
    for (int i = 0; i < out.length; i++) {
      out[i] += k * x[i] * y[i];
    }
  }

  /** out += k x y z. */
  public static void addProduct(double[] out, double k, double[] x, double[] y, double[] z) {
    for (int i = 0; i < out.length; i++) {
      out[i] += k * x[i] * y[i] * z[i];
    }
  }

  /** out += a x^2 + b x. */
  public static void addQuadratic(double[] out, double a, double b, double[] x) {
    for (int i = 0; i < out.length; i++) {
      out[i] += (a * x[i] + b) * x[i];
    }
  }

  /** Adds a quadratic in x and then one in y, in one pass. */
  public static void addQuadratics(
      double[] out, double a, double b, double[] x, double c, double d, double[] y) {
    for (int i = 0; i < out.length; i++) {
      double first = x[i];
      double second = y[i];
      out[i] = out[i] + (a * first + b) * first + (c * second + d) * second;
    }
  }

  /** out = a x / (a x + b y). */
  public static void share(double[] out, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a * x[i] / (a * x[i] + b * y[i]);
    }
  }

  /** out = 1 / x. */
  public static void reciprocal(double[] out, double[] x) {
    for (int i = 0; i < out.length; i++) {
      out[i] = 1 / x[i];
    }
  }

  /** out = the square root of x. */
  public static void sqrt(double[] out, double[] x) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.sqrt(x[i]);
    }
  }

  /** The sum of x from one index up to, and not including, another. */
  public static double sum(double[] x, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += x[i];
    }
    return sum;
  }

  /** The mean of x. */
  public static double mean(double[] x) {
    return sum(x, 0, x.length) / x.length;
  }

  /** The sample variance of x; 0 for a single value. */
  public static double variance(double[] x) {
    double mean = mean(x);
    double squares = 0;
    for (double value : x) {
      squares += (value - mean) * (value - mean);
    }
    return squares / Math.max(1, x.length - 1);
  }

  /** The elements of x that are not NaN. */
  public static double[] present(double[] x) {
    double[] kept = new double[x.length];
    int count = 0;
    for (double value : x) {
      if (!Double.isNaN(value)) {
        kept[count++] = value;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }
}
