package dev.turnpoint.app.internal.command;

import dev.turnpoint.alerts.internal.rule.DurationText;
import dev.turnpoint.model.InputException;
import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a length of time as alert rules write it, or as a bare number of seconds. */
public final class TimeConverter implements ITypeConverter<Duration> {
  /** Far short of where a count of nanoseconds overflows. */
  private static final Duration LONGEST = Duration.ofDays(365);

  @Override
  public Duration convert(String text) {
    Duration time = parse(text);
    if (time.compareTo(LONGEST) > 0) {
      throw new TypeConversionException("'" + text + "' is too long. Give at most 365d.");
    }
    return time;
  }

  private static Duration parse(String text) {
    if (text.matches("\\d*\\.?\\d+")) {
      return Duration.ofMillis(Math.round(1000 * Double.parseDouble(text)));
    }
    try {
      return Duration.ofSeconds(DurationText.seconds(text));
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
