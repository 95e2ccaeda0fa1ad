package dev.turnpoint.model.internal.study;

import java.util.List;

/**
 * One row of a table.
 *
 * @param smoothed whether it scores smoothed rather than filtered probabilities
 * @param setting a variance or a number of series
 * @param cells the mean squared errors with disaggregated and aggregated data, then the mean
 *     absolute errors likewise
 */
public record StudyRow(boolean smoothed, double setting, List<Cell> cells) {
  /** A mean over replications, its Monte Carlo standard error, and the paper's figure. */
  public record Cell(double mean, double standardError, double paper) {}
}
