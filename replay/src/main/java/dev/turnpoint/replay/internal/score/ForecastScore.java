package dev.turnpoint.replay.internal.score;

import java.util.List;

/**
 * The accuracy of the forecasts of one series, or of all, at one horizon.
 *
 * @param coverage for each central interval, widest first
 * @param rmseRatio the root mean squared error divided by the AR(1)'s; below 1 is better
 * @param maeRatio the same for the mean absolute error, which one extreme month moves less
 */
public record ForecastScore(
    String series,
    int horizon,
    int forecasts,
    List<Coverage> coverage,
    double rmseRatio,
    double maeRatio) {

  /** The share of outcomes that fell in an interval meant to hold a {@code nominal} share. */
  public record Coverage(double nominal, double actual) {}
}
