package dev.turnpoint.model;

/**
 * Weights each group's evidence about the regime down by the dependence among its series.
 *
 * @param lags the bandwidth of the Bartlett kernel for the long-run variance of a group's score
 * @param rounds how many times a cold start estimates the weights and fits again
 */
public record Weighting(int lags, int rounds) {
  /** The settings of {@code weighting: dependence}. */
  public static final Weighting DEFAULT = new Weighting(6, 2);

  /** Checks the counts. */
  public Weighting {
    Checks.between("The weighting's lags", lags, 0, 120);
    Checks.between("rounds", rounds, 1, 10);
  }
}
