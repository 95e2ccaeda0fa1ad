package dev.turnpoint.model;

import java.util.List;

/**
 * The predictive distribution of the regime and of every series.
 *
 * @param quantileLevels the levels of each series' quantiles, ascending
 */
public record Forecast(
    List<Horizon> horizons, List<Double> quantileLevels, List<SeriesForecast> series) {
  /**
   * The regime some periods after the sample.
   *
   * @param recession P(recession in that period)
   * @param recessionWithin P(recession at some time from horizon 1 until that period)
   */
  public record Horizon(int horizon, Period period, double recession, double recessionWithin) {}

  /**
   * One series, in its transformed units and with its own sign.
   *
   * @param mean the mean at each horizon
   * @param quantiles for each horizon, the quantile at each level
   */
  public record SeriesForecast(
      String name, String group, List<Double> mean, List<List<Double>> quantiles) {}
}
