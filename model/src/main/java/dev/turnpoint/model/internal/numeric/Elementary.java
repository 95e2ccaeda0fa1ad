package dev.turnpoint.model.internal.numeric;

import java.util.stream.IntStream;

/**
 * exp and log to about 1e-15, in plain arithmetic. Those of {@link Math} may differ in the last bit
 * between JVMs, which would change a chain, and those of {@link StrictMath} are several times
 * slower.
 */
public final class Elementary {
  private static final double LN2 = 0.6931471805599453;
  private static final int STEP_BITS = 8;
  private static final int STEPS = 1 << STEP_BITS;
  // ln 2 / STEPS in two parts; the first has few enough bits that its multiples are exact.
  private static final double STEP_HIGH = 0x1.62e42feep-1 / STEPS;
  private static final double STEP_LOW = 0x1.a39ef35793c76p-33 / STEPS;
  // Adding this rounds a number to an integer and leaves that in the low bits.
  private static final double ROUNDER = 0x1.8p52;
  private static final long SQRT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final int MANTISSA_BITS = 52;
  private static final double[] POWERS =
      IntStream.range(0, STEPS).mapToDouble(j -> StrictMath.pow(2, j / (double) STEPS)).toArray();

  private Elementary() {}

  /** e^x. */
  public static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double shifted = x * (STEPS / LN2) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(shifted);
    double whole = shifted - ROUNDER;
    double r = (x - whole * STEP_HIGH) - whole * STEP_LOW;
    double square = r * r;
    double series = r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24));
    double power =
        Double.longBitsToDouble(
            Double.doubleToRawLongBits(POWERS[steps & (STEPS - 1)])
                + ((long) (steps >> STEP_BITS) << MANTISSA_BITS));
    return power + power * series;
  }

  /** ln x, as k ln 2 + 2 atanh((m - 1) / (m + 1)) with x = 2^k m and m near 1. */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long k = (bits - SQRT_HALF_BITS) >> MANTISSA_BITS;
    double m = Double.longBitsToDouble(bits - (k << MANTISSA_BITS));
    double z = (m - 1) / (m + 1);
    double z2 = z * z;
    double z4 = z2 * z2;
    double even = 2.0 / 3 + z4 * (2.0 / 7 + z4 * (2.0 / 11 + z4 * (2.0 / 15 + z4 * (2.0 / 19))));
    double odd = 2.0 / 5 + z4 * (2.0 / 9 + z4 * (2.0 / 13 + z4 * (2.0 / 17)));
    return (double) k * LN2 + (2 * z + z * (z2 * even + z4 * odd));
  }
}
