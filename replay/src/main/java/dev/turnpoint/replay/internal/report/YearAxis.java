package dev.turnpoint.replay.internal.report;

import dev.turnpoint.model.Period;
import dev.turnpoint.replay.internal.report.Plot.Range;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The charts' time scale: years, with fractions. */
final class YearAxis {
  private YearAxis() {}

  static double of(LocalDate day) {
    double months = day.getMonthValue() - 1 + (double) day.getDayOfMonth() / day.lengthOfMonth();
    return day.getYear() + months / 12;
  }

  static double middle(Period period) {
    return (period.index() + 0.5) / period.frequency().periodsPerYear();
  }

  /** From the start of one period to the end of another. */
  static Range spanning(Period first, Period last) {
    double perYear = first.frequency().periodsPerYear();
    return new Range(first.index() / perYear, (last.index() + 1) / perYear);
  }

  /** Gives up to {@code maxTicks} round dates within a range, each with its label. */
  static void ticks(Range range, int maxTicks, BiConsumer<Double, String> tick) {
    int months =
        IntStream.of(1, 3, 6, 12, 24, 60, 120, 240)
            .filter(step -> range.length() * 12 / step <= (step < 12 ? maxTicks * 0.7 : maxTicks))
            .findFirst()
            .orElse(1200);
    int first = (int) Math.ceil(range.from() * 12 / months - 1e-9) * months;
    for (int month = first; month < range.to() * 12 - 1e-9; month += months) {
      Period period = Period.month(month / 12, month % 12 + 1);
      tick.accept(month / 12.0, months < 12 ? period.toString() : String.valueOf(period.year()));
    }
  }
}
