package dev.turnpoint.model;

/**
 * How well the chains of one estimation mixed.
 *
 * @param rhat the largest rank-normalised split R-hat among the monitored quantities
 * @param effectiveSampleSize their smallest bulk effective sample size
 * @param pathDisagreement the largest gap between two chains' smoothed probabilities of a regime in
 *     one period; with one chain, between its halves
 * @param draws the sweeps kept from each chain
 */
public record Diagnostics(
    double rhat, double effectiveSampleSize, double pathDisagreement, int chains, int draws) {
  private static final double MAX_RHAT = 1.05;
  private static final double MIN_SAMPLE = 100;
  private static final double MAX_DISAGREEMENT = 0.1;

  /** Whether R-hat is at most 1.05, the effective sample at least 100 and the paths within 0.1. */
  public boolean converged() {
    return rhat <= MAX_RHAT
        && effectiveSampleSize >= MIN_SAMPLE
        && pathDisagreement <= MAX_DISAGREEMENT;
  }
}
