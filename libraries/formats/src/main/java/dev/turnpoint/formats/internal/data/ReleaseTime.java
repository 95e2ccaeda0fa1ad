package dev.turnpoint.formats.internal.data;

import dev.turnpoint.model.InputException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;

/** Parses release times, and converts between them and days. */
public final class ReleaseTime {
  private ReleaseTime() {}

  /** Reads a day, a time with its offset, or a month, which means its last day. */
  public static Instant parse(String text) {
    try {
      if (text.contains("T")) {
        return OffsetDateTime.parse(text).toInstant();
      }
      return of(text.length() == 7 ? YearMonth.parse(text).atEndOfMonth() : LocalDate.parse(text));
    } catch (DateTimeParseException e) {
      throw new InputException(
          "'" + text + "' is not a release date. Write 2008-10-31 or 2008-10-31T08:30:00-04:00.",
          e);
    }
  }

  /** The day of a release time, in UTC. */
  public static LocalDate day(Instant released) {
    return LocalDate.ofInstant(released, ZoneOffset.UTC);
  }

  /** The first instant of a day, in UTC. */
  public static Instant of(LocalDate date) {
    return date.atStartOfDay(ZoneOffset.UTC).toInstant();
  }
}
