package dev.turnpoint.alerts.internal.rule;

import dev.turnpoint.model.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as rules write them: {@code 45d}, {@code 12h}, {@code 30m} or {@code 10s}. */
public final class DurationText {
  private static final Pattern TEXT = Pattern.compile("([1-9]\\d{0,8})([dhms])");
  private static final String UNITS = "dhms";
  private static final long[] UNIT_SECONDS = {86_400, 3_600, 60, 1};

  private DurationText() {}

  public static long seconds(String text) {
    Matcher match = TEXT.matcher(text);
    if (!match.matches()) {
      throw new InputException(
          "'%s' is not a length of time. Write days, hours, minutes or seconds: 45d, 12h, 30m, 10s."
              .formatted(text));
    }
    return Long.parseLong(match.group(1)) * UNIT_SECONDS[UNITS.indexOf(match.group(2))];
  }

  /** Writes in the largest unit that loses nothing. */
  public static String text(long seconds) {
    int unit = 0;
    while (seconds % UNIT_SECONDS[unit] != 0) {
      unit++;
    }
    return seconds / UNIT_SECONDS[unit] + UNITS.substring(unit, unit + 1);
  }
}
