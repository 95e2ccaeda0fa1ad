package dev.turnpoint.replay.internal.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Formats numbers for display, the same in every locale. */
public final class NumberText {
  /** The placeholder for a missing number. */
  static final String NONE = "-";

  private NumberText() {}

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : NONE;
  }

  public static String percent(double share) {
    return Double.isFinite(share) ? fixed(100 * share, 0) + "%" : NONE;
  }

  /** A change of probability in percentage points, with its sign. */
  public static String points(double change) {
    return (100 * change >= 0.05 ? "+" : "") + fixed(100 * change, 1);
  }

  /** Such as "1 month" or "3 months". */
  public static String count(long count, String unit) {
    return count + " " + unit + (Math.abs(count) == 1 ? "" : "s");
  }

  static String orNone(@Nullable Object value) {
    return value == null ? NONE : value.toString();
  }
}
