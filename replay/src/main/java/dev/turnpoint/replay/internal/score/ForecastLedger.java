package dev.turnpoint.replay.internal.score;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.replay.internal.score.ForecastScore.Coverage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds each forecast until its period is first published, then keeps only running totals, so
 * memory does not grow with the number of releases. Give it forecasts and vintages in time order.
 */
public final class ForecastLedger {
  /** The name under which {@link #pooled} reports. */
  static final String ALL = "(all)";

  private final List<Interval> intervals = new ArrayList<>();
  private final Map<String, List<PendingForecast>> open = new HashMap<>();
  private final Map<String, Map<Integer, Totals>> totals = new LinkedHashMap<>();

  /**
   * One series' forecast for one period.
   *
   * @param quantiles at the ledger's levels
   * @param benchmark the AR(1)'s forecast
   */
  public record PendingForecast(
      int horizon, Period target, double mean, List<Double> quantiles, double benchmark) {}

  private record Interval(double nominal, int lower, int upper) {}

  /** Takes ascending quantile levels; each pair q and 1 - q makes an interval. */
  public ForecastLedger(List<Double> levels) {
    for (int lower = 0; lower < levels.size(); lower++) {
      for (int upper = lower + 1; upper < levels.size(); upper++) {
        if (Math.abs(levels.get(lower) + levels.get(upper) - 1) < 1e-9) {
          intervals.add(new Interval(levels.get(upper) - levels.get(lower), lower, upper));
        }
      }
    }
  }

  /** Adds a pending forecast, unless it or its benchmark is undefined. */
  public void add(String series, PendingForecast forecast) {
    if (Double.isFinite(forecast.mean() + forecast.benchmark())) {
      open.computeIfAbsent(series, name -> new ArrayList<>()).add(forecast);
      totals.computeIfAbsent(series, name -> new TreeMap<>());
    }
  }

  /** Scores the pending forecasts whose period now has a value, given in the forecasts' units. */
  public void observe(Series outcomes) {
    List<PendingForecast> waiting = new ArrayList<>();
    for (PendingForecast forecast : open.getOrDefault(outcomes.name(), List.of())) {
      double outcome = outcomes.at(forecast.target());
      if (Double.isNaN(outcome)) {
        waiting.add(forecast);
      } else {
        totals
            .computeIfAbsent(outcomes.name(), name -> new TreeMap<>())
            .computeIfAbsent(forecast.horizon(), horizon -> new Totals())
            .add(forecast, outcome);
      }
    }
    open.put(outcomes.name(), waiting);
  }

  /** A score for each series and horizon with a scored forecast. */
  public List<ForecastScore> bySeries() {
    List<ForecastScore> scores = new ArrayList<>();
    totals.forEach(
        (series, horizons) ->
            horizons.forEach((horizon, sums) -> scores.add(sums.score(series, horizon))));
    return scores;
  }

  /**
   * A score for each horizon: coverage over all forecasts, and the geometric mean of the series'
   * ratios, since their errors are in different units.
   */
  public List<ForecastScore> pooled() {
    return bySeries().stream()
        .collect(Collectors.groupingBy(ForecastScore::horizon, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(this::pool)
        .toList();
  }

  private ForecastScore pool(List<ForecastScore> scores) {
    int count = scores.stream().mapToInt(ForecastScore::forecasts).sum();
    List<Coverage> coverage = new ArrayList<>();
    for (int i = 0; i < intervals.size(); i++) {
      double inside = 0;
      for (ForecastScore score : scores) {
        inside += score.coverage().get(i).actual() * score.forecasts();
      }
      coverage.add(new Coverage(intervals.get(i).nominal(), inside / count));
    }
    return new ForecastScore(
        ALL,
        scores.get(0).horizon(),
        count,
        coverage,
        geometricMean(scores, ForecastScore::rmseRatio),
        geometricMean(scores, ForecastScore::maeRatio));
  }

  private static double geometricMean(
      List<ForecastScore> scores, ToDoubleFunction<ForecastScore> ratio) {
    return Math.exp(
        scores.stream()
            .mapToDouble(ratio)
            .map(Math::log)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
  }

  private final class Totals {
    private final int[] inside = new int[intervals.size()];
    private int count;
    private double squared;
    private double absolute;
    private double benchmarkSquared;
    private double benchmarkAbsolute;

    void add(PendingForecast forecast, double outcome) {
      double error = outcome - forecast.mean();
      double benchmarkError = outcome - forecast.benchmark();
      count++;
      squared += error * error;
      absolute += Math.abs(error);
      benchmarkSquared += benchmarkError * benchmarkError;
      benchmarkAbsolute += Math.abs(benchmarkError);
      for (int i = 0; i < inside.length; i++) {
        Interval interval = intervals.get(i);
        if (outcome >= forecast.quantiles().get(interval.lower())
            && outcome <= forecast.quantiles().get(interval.upper())) {
          inside[i]++;
        }
      }
    }

    ForecastScore score(String series, int horizon) {
      return new ForecastScore(
          series,
          horizon,
          count,
          IntStream.range(0, inside.length)
              .mapToObj(i -> new Coverage(intervals.get(i).nominal(), (double) inside[i] / count))
              .toList(),
          Math.sqrt(squared / benchmarkSquared),
          absolute / benchmarkAbsolute);
    }
  }
}
