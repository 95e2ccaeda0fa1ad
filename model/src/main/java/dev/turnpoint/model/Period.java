package dev.turnpoint.model;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The month ({@code 2008-09}) or quarter ({@code 2008Q3}) that a value describes.
 *
 * @param index the number of periods since the start of year 0
 */
public record Period(Frequency frequency, int index) implements Comparable<Period> {
  private static final Pattern TEXT = Pattern.compile("(\\d{4})(?:-(0[1-9]|1[0-2])|[Qq]([1-4]))");

  /** The month {@code month}, 1 to 12, of a year. */
  public static Period month(int year, int month) {
    return of(Frequency.MONTHLY, year, month);
  }

  /** The quarter {@code quarter}, 1 to 4, of a year. */
  public static Period quarter(int year, int quarter) {
    return of(Frequency.QUARTERLY, year, quarter);
  }

  /** The period in which a date falls. */
  public static Period containing(Frequency frequency, LocalDate date) {
    return of(frequency, date.getYear(), (date.getMonthValue() - 1) / frequency.months() + 1);
  }

  /** Reads the form that {@link #toString} writes. */
  public static Period parse(String text) {
    Matcher match = TEXT.matcher(text);
    if (!match.matches()) {
      throw new InputException(
          "'" + text + "' is not a period. Write a month as 2008-09 or a quarter as 2008Q3.");
    }
    int year = Integer.parseInt(match.group(1));
    return match.group(2) != null
        ? month(year, Integer.parseInt(match.group(2)))
        : quarter(year, Integer.parseInt(match.group(3)));
  }

  private static Period of(Frequency frequency, int year, int number) {
    int count = frequency.periodsPerYear();
    if (number < 1 || number > count) {
      throw new InputException("A year has periods 1 to " + count + ", not " + number + ".");
    }
    return new Period(frequency, year * count + number - 1);
  }

  public int year() {
    return Math.floorDiv(index, frequency.periodsPerYear());
  }

  /** The month or quarter within its year, from 1. */
  public int number() {
    return Math.floorMod(index, frequency.periodsPerYear()) + 1;
  }

  public Period plus(int periods) {
    return new Period(frequency, index + periods);
  }

  /** How many periods this one lies after another of the same frequency; negative if before. */
  public int since(Period other) {
    if (other.frequency != frequency) {
      throw new InputException(
          this + " and " + other + " differ in frequency. Use two months or two quarters.");
    }
    return index - other.index;
  }

  public LocalDate firstDay() {
    return LocalDate.of(year(), (number() - 1) * frequency.months() + 1, 1);
  }

  public LocalDate lastDay() {
    return plus(1).firstDay().minusDays(1);
  }

  /** Orders periods of one frequency. */
  @Override
  public int compareTo(Period other) {
    return Integer.signum(since(other));
  }

  @Override
  public String toString() {
    String separator = frequency == Frequency.QUARTERLY ? "Q" : number() < 10 ? "-0" : "-";
    return year() + separator + number();
  }
}
