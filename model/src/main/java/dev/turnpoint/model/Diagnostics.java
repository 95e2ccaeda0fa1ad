package dev.turnpoint.model;

/**
 * How well the chains mixed.
 *
 * @param rhat the largest rank-normalised split R-hat
 * @param effectiveSampleSize the smallest effective sample size
 * @param pathDisagreement the largest gap between two chains' smoothed probabilities for a period
 * @param draws those kept from each chain
 */
public record Diagnostics(
    boolean converged,
    double rhat,
    double effectiveSampleSize,
    double pathDisagreement,
    int chains,
    int draws) {}
