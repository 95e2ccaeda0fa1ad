package dev.turnpoint.model.internal.filter;

/** Regime probabilities by period, averaged over parameter draws. Immutable. */
public final class RegimeProbabilities {
  private final double[] filtered;
  private final double[] smoothed;
  private final double[][] smoothedRegimes;
  private final double monteCarloError;

  RegimeProbabilities(
      double[] filtered, double[] smoothed, double[][] smoothedRegimes, double monteCarloError) {
    this.filtered = filtered;
    this.smoothed = smoothed;
    this.smoothedRegimes = smoothedRegimes;
    this.monteCarloError = monteCarloError;
  }

  /** P(recession in t | data to t). */
  public double[] filtered() {
    return filtered.clone();
  }

  /** P(recession in t | all data). */
  public double[] smoothed() {
    return smoothed.clone();
  }

  /** P(this regime in t | all data). */
  public double[] smoothed(int regime) {
    return smoothedRegimes[regime].clone();
  }

  /** P(recession in the last period). */
  public double nowcast() {
    return filtered[filtered.length - 1];
  }

  /** The Monte Carlo standard error of {@link #nowcast}. */
  public double monteCarloError() {
    return monteCarloError;
  }
}
