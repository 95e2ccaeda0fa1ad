package dev.turnpoint.formats.internal.data.series;

import dev.turnpoint.formats.internal.data.ReadOptions.Aggregation;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.Optional;

/** Aggregates daily or weekly values to months. */
final class DailyValues {
  /** Days from Friday to Monday. A month is complete if only a weekend is missing at its edge. */
  private static final int WEEKEND = 3;

  private static final int WEEK = 7;

  private DailyValues() {}

  /** The months that the values cover completely; empty if there are none. */
  static Optional<Series> toMonths(
      String name, NavigableMap<LocalDate, Double> values, Aggregation aggregation) {
    long days = ChronoUnit.DAYS.between(values.firstKey(), values.lastKey());
    int maxGap = days > 4L * (values.size() - 1) ? WEEK : WEEKEND;
    Period first = month(values.firstKey().minusDays(maxGap + 1L)).plus(1);
    Period last = month(values.lastKey().plusDays(stepAfter(values.lastKey(), maxGap))).plus(-1);
    if (last.since(first) < 0) {
      return Optional.empty();
    }
    double[] months = new double[last.since(first) + 1];
    for (int t = 0; t < months.length; t++) {
      Period month = first.plus(t);
      months[t] =
          combine(
              values.subMap(month.firstDay(), true, month.lastDay(), true).values(), aggregation);
    }
    return Optional.of(Series.of(name, first, months));
  }

  /** Days until the next value is due. */
  private static int stepAfter(LocalDate date, int maxGap) {
    int tradingDays = date.getDayOfWeek() == DayOfWeek.FRIDAY ? WEEKEND : 1;
    return maxGap == WEEK ? WEEK : tradingDays;
  }

  private static Period month(LocalDate date) {
    return Period.containing(Frequency.MONTHLY, date);
  }

  private static double combine(Collection<Double> values, Aggregation aggregation) {
    if (values.isEmpty()) {
      return Double.NaN;
    }
    double sum = values.stream().mapToDouble(Double::doubleValue).sum();
    return switch (aggregation) {
      case MEAN -> sum / values.size();
      case SUM -> sum;
      case LAST -> values.stream().reduce((earlier, later) -> later).orElseThrow();
    };
  }
}
