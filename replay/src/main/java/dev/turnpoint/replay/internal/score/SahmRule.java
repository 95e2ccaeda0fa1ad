package dev.turnpoint.replay.internal.score;

import dev.turnpoint.model.FirstPrint;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Claudia Sahm's rule: a recession is on when the three-month mean of the unemployment rate is half
 * a point above its minimum over the twelve months before.
 */
public final class SahmRule {
  public static final String NAME = "Sahm rule";

  /** The monthly series that it reads. */
  public static final String SERIES = "UNRATE";

  private static final double TRIGGER = 0.5;

  private SahmRule() {}

  /**
   * The rule's answers, 0 or 1, for the last three months of one vintage. A quarter takes the
   * answer for its last month.
   */
  public static List<FirstPrint> prints(Series rate, LocalDate released, Frequency frequency) {
    int newest = rate.size() - 1;
    while (newest >= 0 && Double.isNaN(rate.at(newest))) {
      newest--;
    }
    List<FirstPrint> prints = new ArrayList<>();
    for (int t = newest - 2; t <= newest; t++) {
      LocalDate end = rate.first().plus(t).lastDay();
      Period period = Period.containing(frequency, end);
      double gap = gap(rate, t);
      if (period.lastDay().equals(end) && !Double.isNaN(gap)) {
        prints.add(new FirstPrint(period, released, gap >= TRIGGER ? 1 : 0, gap));
      }
    }
    return prints;
  }

  /** Rounded to two decimals, as published, so that exactly half a point counts. */
  private static double gap(Series rate, int t) {
    double min = Double.POSITIVE_INFINITY;
    for (int back = 1; back <= 12; back++) {
      min = Math.min(min, mean(rate, t - back));
    }
    return Double.isNaN(rate.at(t)) ? Double.NaN : Math.rint(100 * (mean(rate, t) - min)) / 100;
  }

  /** The three-month mean, skipping any month that was never published. */
  private static double mean(Series rate, int t) {
    return IntStream.rangeClosed(t - 2, t)
        .mapToDouble(rate::at)
        .filter(value -> !Double.isNaN(value))
        .average()
        .orElse(Double.NaN);
  }
}
