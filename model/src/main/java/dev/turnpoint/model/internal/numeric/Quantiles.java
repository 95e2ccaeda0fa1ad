package dev.turnpoint.model.internal.numeric;

/** Sample quantiles by selection, interpolated linearly (type 7 of Hyndman and Fan). */
public final class Quantiles {
  private Quantiles() {}

  /**
   * The quantiles at ascending levels; NaN when there are no values.
   *
   * @param values free of NaN; they are reordered
   */
  public static double[] of(double[] values, double... levels) {
    double[] quantiles = new double[levels.length];
    fill(values, levels, quantiles, 0, levels.length, 0, values.length);
    return quantiles;
  }

  /** Finds the middle level first, so that the others search only their side of it. */
  private static void fill(
      double[] values, double[] levels, double[] out, int first, int end, int from, int to) {
    if (first == end) {
      return;
    }
    int middle = (first + end) >>> 1;
    double position = levels[middle] * (values.length - 1);
    int below = Math.max(0, (int) position);
    if (values.length == 0) {
      out[middle] = Double.NaN;
    } else {
      select(values, from, to, below);
      out[middle] = values[below];
      if (position > below) {
        select(values, below + 1, to, below + 1);
        out[middle] += (position - below) * (values[below + 1] - values[below]);
      }
    }
    fill(values, levels, out, first, middle, from, Math.min(to, below + 2));
    fill(values, levels, out, middle + 1, end, below, to);
  }

  /** Moves the element of a rank into place, with none larger before it nor smaller after. */
  private static void select(double[] values, int from, int to, int rank) {
    int low = from;
    int high = to;
    while (high - low > 1) {
      double pivot = rank == low ? least(values, low, high) : values[(low + high) >>> 1];
      int less = rank == low ? low : partition(values, low, high, pivot);
      if (rank < less) {
        high = less;
      } else if (less > low) {
        low = less;
      } else {
        low = partition(values, low, high, Math.nextUp(pivot));
        if (rank < low) {
          return;
        }
      }
    }
  }

  private static double least(double[] values, int from, int to) {
    double least = values[from];
    for (int i = from + 1; i < to; i++) {
      if (values[i] < least) {
        least = values[i];
      }
    }
    return least;
  }

  /** Moves the values below a bound to the front. It swaps always, to have no branch to guess. */
  private static int partition(double[] values, int from, int to, double bound) {
    int next = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = values[next];
      values[next] = value;
      next += (int) (Double.doubleToRawLongBits(value - bound + 0.0) >>> 63);
    }
    return next;
  }
}
