package dev.turnpoint.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A peak or trough as a chronology dates it: the last period of the phase that ends.
 *
 * @param quarter dated separately, so it need not contain the month
 * @param announced when the date was made public, if known
 */
public record ReferenceDate(Period month, Period quarter, @Nullable LocalDate announced) {

  /** A turn from one date: a month implies its quarter, and a quarter implies its last month. */
  public static ReferenceDate of(Period period, @Nullable LocalDate announced) {
    return new ReferenceDate(
        Period.containing(Frequency.MONTHLY, period.lastDay()),
        Period.containing(Frequency.QUARTERLY, period.lastDay()),
        announced);
  }

  /** How many days a release came before the announcement; negative if after, null if unknown. */
  public @Nullable Long leadDays(@Nullable LocalDate released) {
    return released == null || announced == null
        ? null
        : ChronoUnit.DAYS.between(released, announced);
  }

  public Period period(Frequency frequency) {
    return frequency == Frequency.MONTHLY ? month : quarter;
  }
}
