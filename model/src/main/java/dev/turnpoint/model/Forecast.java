package dev.turnpoint.model;

import java.util.List;

/** The predictive distribution of the state and of every series, from horizon 1. */
public record Forecast(
    List<Horizon> horizons, List<Double> quantileLevels, List<SeriesForecast> series) {
  /** P(recession in a period), and P(recession at some time from horizon 1 until then). */
  public record Horizon(int horizon, Period period, double recession, double recessionWithin) {}

  /** One series' mean by horizon, and its quantiles by horizon and level. */
  public record SeriesForecast(
      String name, String group, List<Double> mean, List<List<Double>> quantiles) {}
}
