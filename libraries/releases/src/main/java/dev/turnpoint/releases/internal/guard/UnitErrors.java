package dev.turnpoint.releases.internal.guard;

import dev.turnpoint.model.Series;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds values that are probably in the wrong unit. The bounds lie between the largest real shocks,
 * such as the twentyfold rise in claims of April 2020, and an error by a factor of 100 or 1,000.
 */
public final class UnitErrors {
  private static final int MAX_REPORTED = 10;
  private static final int LEVEL_NEIGHBOURS = 4;
  private static final int GROWTH_NEIGHBOURS = 6;

  /** Neighbours within this factor of each other show a steady level. */
  private static final double STEADY = 1.5;

  private static final double LEVEL_JUMP = 70;

  /** Activity can nearly stop, as air travel did, so a lasting drop needs a larger factor. */
  private static final double LEVEL_COLLAPSE = 700;

  private static final double GROWTH_JUMP = 300;
  private static final Set<Double> MISSING_CODES =
      Set.of(-99.99, -999.0, -999.9, -9999.0, -99999.0);

  private UnitErrors() {}

  /** A sentence for each suspect value, up to a few. */
  public static List<String> in(Collection<Series> series) {
    return series.stream().flatMap(one -> in(one, t -> true).stream()).limit(MAX_REPORTED).toList();
  }

  /** The same, among the values at some offsets of a series. */
  static List<String> in(Series series, IntPredicate wanted) {
    int[] offsets =
        IntStream.range(0, series.size()).filter(t -> !Double.isNaN(series.at(t))).toArray();
    double[] values = Arrays.stream(offsets).mapToDouble(series::at).toArray();
    boolean level = Arrays.stream(values).allMatch(x -> x >= 0);
    List<String> found = new ArrayList<>();
    for (int i = 0; i < values.length && found.size() < MAX_REPORTED; i++) {
      boolean suspect = level ? isLevelError(values, i) : isGrowthError(values, i);
      if (suspect && wanted.test(offsets[i])) {
        found.add(
            "%s is %s in %s%s: a probable unit error."
                .formatted(
                    series.name(),
                    plain(values[i]),
                    series.first().plus(offsets[i]),
                    beside(values, i)));
      }
    }
    return found;
  }

  private static String beside(double[] values, int i) {
    int neighbour = i < 2 && i + 1 < values.length ? i + 1 : i - 1;
    return neighbour < 0 ? "" : ", beside " + plain(values[neighbour]);
  }

  /** Compares with the preceding values, which finds a change of unit as well as one bad value. */
  private static boolean isLevelError(double[] values, int i) {
    int from = i < 2 ? i + 1 : Math.max(0, i - LEVEL_NEIGHBOURS);
    int to = i < 2 ? Math.min(values.length, from + LEVEL_NEIGHBOURS) : i;
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int j = from; j < to; j++) {
      low = Math.min(low, values[j]);
      high = Math.max(high, values[j]);
    }
    double x = values[i];
    if (to - from < 2 || x == 0 || low == 0) {
      return false;
    }
    if (high > STEADY * low) {
      return isLoneSpike(values, i);
    }
    boolean recovers = i + 1 < values.length && values[i + 1] * STEADY > low;
    return x > LEVEL_JUMP * high || x * (recovers ? LEVEL_JUMP : LEVEL_COLLAPSE) < low;
  }

  private static boolean isGrowthError(double[] values, int i) {
    return isLoneSpike(values, i)
        || (values[i] < -99
            && MISSING_CODES.contains(values[i])
            && Arrays.stream(values).allMatch(x -> x == values[i] || x > values[i] / 2));
  }

  private static boolean isLoneSpike(double[] values, int i) {
    double sum = 0;
    int count = 0;
    int end = Math.min(values.length, i + GROWTH_NEIGHBOURS + 1);
    for (int j = Math.max(0, i - GROWTH_NEIGHBOURS); j < end; j++) {
      if (j != i && values[j] != 0) {
        sum += Math.abs(values[j]);
        count++;
      }
    }
    return count >= LEVEL_NEIGHBOURS && Math.abs(values[i]) > GROWTH_JUMP * sum / count;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
