package dev.turnpoint.model.internal.gibbs;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.internal.filter.StationaryDistribution;
import dev.turnpoint.model.internal.numeric.Rows;
import java.util.Arrays;

/**
 * Draws the transition matrix (Qin and Qu, section 3.3 and appendix A.2.3). The paper's conjugate
 * draw is the proposal of a Metropolis step, which accounts for the first regime being drawn from
 * the stationary distribution.
 */
final class TransitionConditional {
  /** Keeps the chain ergodic in floating point. */
  private static final double MIN_PROBABILITY = 1e-12;

  private final ChainState state;
  private final double[][] prior;
  private final int[] counts;
  private final double[][] proposal;
  private final StationaryDistribution stationary;

  TransitionConditional(ChainState state) {
    this.state = state;
    int regimes = state.dims.regimes();
    prior = new double[regimes][regimes];
    for (int from = 0; from < regimes; from++) {
      Priors.Beta beta = stay(state.priors, from, regimes);
      for (int to = 0; to < regimes; to++) {
        prior[from][to] = to == from ? beta.stay() : beta.leave() / (regimes - 1);
      }
    }
    counts = new int[regimes * regimes];
    proposal = new double[regimes][regimes];
    stationary = new StationaryDistribution(regimes);
  }

  private static Priors.Beta stay(Priors priors, int regime, int regimes) {
    if (regime == 0) {
      return priors.stayRecession();
    }
    return regime == regimes - 1 ? priors.stayExpansion() : priors.stayMiddle();
  }

  void draw() {
    countTransitions();
    int regimes = prior.length;
    for (int from = 0; from < regimes; from++) {
      double[] row = proposal[from];
      for (int to = 0; to < regimes; to++) {
        row[to] = state.random.gamma(prior[from][to] + counts[from * regimes + to]);
      }
      double total = Rows.sum(row, 0, regimes);
      for (int to = 0; to < regimes; to++) {
        row[to] = Math.max(MIN_PROBABILITY, row[to] / total);
      }
    }
    double[][] current = state.parameters.transition;
    double before = stationary.of(current)[state.path[0]];
    if (state.random.uniform() * before < stationary.of(proposal)[state.path[0]]) {
      for (int from = 0; from < regimes; from++) {
        Rows.copy(current[from], proposal[from]);
      }
    }
  }

  /** Counts the paper's n(i,j) spell by spell, which is faster than one increment a period. */
  private void countTransitions() {
    Arrays.fill(counts, 0);
    int[] path = state.path;
    int regimes = prior.length;
    int start = 0;
    while (start < path.length && path[start] != ChainState.UNASSIGNED) {
      int regime = path[start];
      int end = start + 1;
      while (end < path.length && path[end] == regime) {
        end++;
      }
      counts[regime * regimes + regime] += end - start - 1;
      if (end < path.length && path[end] != ChainState.UNASSIGNED) {
        counts[regime * regimes + path[end]]++;
      }
      start = end;
    }
  }
}
