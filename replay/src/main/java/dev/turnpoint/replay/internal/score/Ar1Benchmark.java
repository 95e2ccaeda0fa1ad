package dev.turnpoint.replay.internal.score;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The benchmark for forecasts: y(t) = c + φ y(t-1), fitted by least squares. */
public final class Ar1Benchmark {
  private Ar1Benchmark() {}

  /**
   * The forecasts for the periods after {@code origin}, iterated from the last value at or before
   * it; NaN if the series is too short or constant.
   */
  public static double[] forecast(Series series, Period origin, int horizons) {
    int end = origin.since(series.first());
    SimpleRegression fit = new SimpleRegression();
    int newest = end;
    for (int t = 1; t <= end; t++) {
      if (!Double.isNaN(series.at(t) + series.at(t - 1))) {
        fit.addData(series.at(t - 1), series.at(t));
      }
    }
    while (newest > 0 && Double.isNaN(series.at(newest))) {
      newest--;
    }
    double[] path = new double[horizons];
    double value = series.at(newest);
    for (int t = newest + 1; t <= end + horizons; t++) {
      value = fit.predict(value);
      if (t > end) {
        path[t - end - 1] = value;
      }
    }
    return path;
  }
}
