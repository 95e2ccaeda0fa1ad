package dev.turnpoint.model.internal.engine;

import dev.turnpoint.model.Diagnostics;
import java.util.List;

/**
 * The result of running the chains.
 *
 * @param probabilities averaged over every kept sweep
 * @param warnings what a reader should know about the estimation; the panel has its own
 */
public record Run(
    Probabilities probabilities,
    Diagnostics diagnostics,
    Draws draws,
    ChainStates states,
    List<String> warnings) {
  /** P(recession in t | data to t). */
  public double[] filtered() {
    return probabilities.filtered();
  }

  /** P(recession in t | all data). */
  public double[] smoothed() {
    return probabilities.smoothed();
  }

  /** The Monte Carlo standard error of the last period's probability. */
  public double monteCarloError() {
    return probabilities.monteCarloError();
  }
}
