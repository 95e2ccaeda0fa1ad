package dev.turnpoint.formats.internal.data.grid;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.ReadOptions.Aggregation;
import dev.turnpoint.formats.internal.data.grid.Omissions.Reason;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel.Span;
import dev.turnpoint.formats.internal.data.table.Table;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** Puts a column's values on a calendar. The spacing of its dates gives its frequency. */
final class Timeline {
  /** With fewer values than this, a column takes the spacing of the whole table. */
  private static final int ENOUGH_FOR_SPACING = 4;

  private final Table table;
  private final Labels labels;
  private final Omissions omissions;
  private final @Nullable Frequency frequency;
  private final boolean quartersAsked;
  private final @Nullable Aggregation aggregation;
  private final List<PeriodLabel> settled;
  private final int[] months;

  // Label numbers in order of time.
  private final int[] dated;
  private final int[] quarters;
  private final int[] years;

  Timeline(
      Table table, Labels labels, ReadOptions options, Convention convention, Omissions omissions) {
    this.table = table;
    this.labels = labels;
    this.omissions = omissions;
    frequency = options.frequency() == null ? convention.frequency() : options.frequency();
    quartersAsked = options.frequency() == Frequency.QUARTERLY;
    aggregation = options.aggregation();
    settled = labels.settle(options.dateOrder(), convention.dateOrder());
    months =
        settled.stream()
            .mapToInt(label -> Period.containing(Frequency.MONTHLY, label.date()).index())
            .toArray();
    dated = inOrder(List.of(Span.DAY, Span.MONTH));
    quarters = inOrder(List.of(Span.QUARTER));
    years = inOrder(List.of(Span.YEAR));
  }

  private int[] inOrder(List<Span> spans) {
    return IntStream.range(0, settled.size())
        .filter(label -> spans.contains(settled.get(label).span()))
        .boxed()
        .sorted(Comparator.comparing(label -> settled.get(label).date()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** None, one, or two if the column has both months and quarters. */
  List<Series> series(Column column) {
    List<Series> series = new ArrayList<>();
    int[] observed = observed(column, dated);
    if (observed.length > 0) {
      fromDates(column, observed).ifPresent(series::add);
    }
    observed = observed(column, quarters);
    if (observed.length > 0) {
      series.add(place(column, observed, Frequency.QUARTERLY));
    }
    if (observed(column, years).length > 0) {
      omissions.add(Reason.ANNUAL, column.name());
    }
    return series;
  }

  private static int[] observed(Column column, int[] among) {
    return Arrays.stream(among).filter(label -> !Double.isNaN(column.at(label))).toArray();
  }

  private Optional<Series> fromDates(Column column, int[] observed) {
    int[] telling = observed.length < ENOUGH_FOR_SPACING ? dated : observed;
    if (isDaily(telling)) {
      return aggregate(column, observed);
    }
    if (frequency != null) {
      refuseMonthsAsQuarters(column, observed);
      return Optional.of(place(column, observed, frequency));
    }
    int spacing = spacing(telling);
    boolean namesMonths = settled.get(observed[0]).span() == Span.MONTH;
    if (spacing == 0 && !namesMonths) {
      Labels.Entry only = labels.get(observed[0]);
      throw table.error(
          only.line(),
          Table.quote(only.text())
              + " is the only date, so it may stand for a month or a quarter."
              + " Give --frequency monthly or --frequency quarterly.");
    }
    if (spacing % 3 != 0 || (namesMonths && dated.length < ENOUGH_FOR_SPACING)) {
      return Optional.of(place(column, observed, Frequency.MONTHLY));
    }
    if (spacing % 6 == 0) {
      omissions.add(Reason.ANNUAL, column.name());
      return Optional.empty();
    }
    if (namesMonths || spacing(dated) != spacing) {
      omissions.add(Reason.QUARTERLY, column.name());
    }
    return Optional.of(place(column, observed, Frequency.QUARTERLY));
  }

  private void refuseMonthsAsQuarters(Column column, int[] observed) {
    boolean changesWithinAQuarter =
        IntStream.range(1, observed.length)
            .anyMatch(
                i ->
                    months[observed[i]] != months[observed[i - 1]]
                        && months[observed[i]] / 3 == months[observed[i - 1]] / 3
                        && column.at(observed[i]) != column.at(observed[i - 1]));
    if (quartersAsked && changesWithinAQuarter) {
      throw table.error(
          Table.quote(column.name())
              + " is monthly, and --frequency only says what dates stand for. Leave it out. To"
              + " average months, give fit a quarter in --from or --to, as in --from 1960Q1, or"
              + " write 'frequency: quarterly' in a model file.");
    }
  }

  /** A few months with two dates are a mistake; a third of the dates sharing months are not. */
  private boolean isDaily(int[] observed) {
    int sharing = 0;
    for (int i = 1; i < observed.length; i++) {
      if (months[observed[i]] == months[observed[i - 1]]
          && !settled.get(observed[i]).date().equals(settled.get(observed[i - 1]).date())) {
        sharing++;
      }
    }
    return sharing * 3 > observed.length;
  }

  /** The greatest number of months that divides every gap; 0 for a single month. */
  private int spacing(int[] some) {
    int spacing = 0;
    for (int i = 1; i < some.length && spacing != 1; i++) {
      spacing = ArithmeticUtils.gcd(spacing, months[some[i]] - months[some[0]]);
    }
    return spacing;
  }

  private Optional<Series> aggregate(Column column, int[] observed) {
    if (aggregation == null) {
      omissions.add(Reason.DAILY, column.name());
      return Optional.empty();
    }
    NavigableMap<LocalDate, Double> values = new TreeMap<>();
    for (int label : observed) {
      values.put(settled.get(label).date(), column.at(label));
    }
    Optional<Series> series = DailyValues.toMonths(column.name(), values, aggregation);
    int touched = months[observed[observed.length - 1]] - months[observed[0]] + 1;
    if (series.map(Series::size).orElse(0) < touched) {
      omissions.add(Reason.UNFINISHED, column.name());
    }
    return series;
  }

  private Series place(Column column, int[] observed, Frequency at) {
    int length = at.months();
    int first = months[observed[0]] / length;
    double[] values = new double[months[observed[observed.length - 1]] / length - first + 1];
    Arrays.fill(values, Double.NaN);
    for (int label : observed) {
      int t = months[label] / length - first;
      if (!Double.isNaN(values[t]) && values[t] != column.at(label)) {
        throw table.error(
            labels.get(label).line(),
            "%s gives %s a second, different value for %s. Correct the date or remove the row."
                .formatted(
                    Table.quote(labels.get(label).text()),
                    Table.quote(column.name()),
                    new Period(at, first + t)));
      }
      values[t] = column.at(label);
    }
    return Series.of(column.name(), new Period(at, first), values);
  }
}
