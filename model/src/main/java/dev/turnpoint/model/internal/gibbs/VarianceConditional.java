package dev.turnpoint.model.internal.gibbs;

import dev.turnpoint.model.Priors.InverseGamma;
import dev.turnpoint.model.internal.likelihood.CentredParameters;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.numeric.Rows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Draws each series' variance in the top regime given the other regimes' ratios to it, then those
 * ratios (Qin and Qu, section 3.1.2). With constant variances every ratio is 1.
 */
final class VarianceConditional {
  /** The least variance, as a share of the series' own: data without noise must not give 0. */
  private static final double FLOOR = 1e-10;

  /** An empty regime draws its ratio from a prior whose tail would overflow a stored draw. */
  private static final double MAX_RATIO = 1e12;

  private final ChainState state;
  private final ModelDimensions shape;
  private final @Nullable InverseGamma ratioPrior;

  /** [regime][series]: the sum of squared residuals, and the number of them. */
  private final double[][] squares;

  private final double[][] count;
  private final double[] work;
  private final double[] total;

  VarianceConditional(ChainState state) {
    this.state = state;
    shape = state.shape;
    ratioPrior = state.priors.varianceRatio().orElse(null);
    squares = new double[shape.regimes()][state.design.series];
    count = new double[shape.regimes()][state.design.series];
    work = new double[state.design.series];
    total = new double[state.design.series];
  }

  /** With {@code tied}, switching variances are drawn as if they were constant. */
  void draw(boolean tied) {
    sumSquares();
    drawTop();
    for (int s = 0; s < shape.top(); s++) {
      if (shape.switchingVariance() && !tied) {
        drawRatio(s);
      } else {
        Rows.copy(state.parameters.variance[s], state.parameters.variance[shape.top()]);
      }
    }
    state.equations.updateVariances(state.parameters);
  }

  private void sumSquares() {
    CentredParameters equations = state.equations;
    SufficientStatistics sums = state.sums;
    for (int s = 0; s < squares.length; s++) {
      double[][] load = equations.load[s];
      Arrays.fill(count[s], 0);
      Rows.copy(squares[s], sums.second(s, 0, 0));
      for (int a = 1; a < load.length; a++) {
        for (int b = 0; b <= a; b++) {
          Rows.addProduct(squares[s], a == b ? 1 : 2, load[a], load[b], sums.second(s, a, b));
        }
      }
    }
    for (int h = 0; h < sums.periods.length; h++) {
      if (sums.periods[h] > 0) {
        int s = equations.regime[h][0];
        Rows.product(work, 1, sums.count[h], equations.intercept[h]);
        for (int a = 0; a < shape.columns(); a++) {
          Rows.addProduct(work, -2, equations.load[s][a], sums.first[h][a]);
        }
        Rows.addProduct(squares[s], 1, work, equations.intercept[h]);
        Rows.add(count[s], 1, sums.count[h]);
      }
    }
  }

  private void drawTop() {
    double[] variance = state.parameters.variance[shape.top()];
    Rows.copy(work, squares[shape.top()]);
    Rows.copy(total, count[shape.top()]);
    for (int s = 0; s < shape.top(); s++) {
      Rows.addProduct(work, 1, squares[s], state.equations.precision[s], variance);
      Rows.add(total, 1, count[s]);
    }
    InverseGamma prior = state.priors.variance();
    double[] spread = state.design.spread;
    for (int i = 0; i < variance.length; i++) {
      double drawn =
          (prior.scale() + work[i] / 2) / state.random.gamma(prior.shape() + total[i] / 2);
      double least = FLOOR * spread[i];
      variance[i] = drawn > least ? drawn : least;
    }
  }

  private void drawRatio(int s) {
    double[] top = state.parameters.variance[shape.top()];
    double[] variance = state.parameters.variance[s];
    for (int i = 0; i < variance.length; i++) {
      double n = count[s][i];
      // The paper's prior is improper for an empty regime, which gets that of one observation.
      double priorCount = n > 0 ? n : 1;
      double priorShape = ratioPrior == null ? priorCount / 2 : ratioPrior.shape();
      double priorScale = ratioPrior == null ? priorCount / 2 + 1 : ratioPrior.scale();
      double sum = n > 0 && squares[s][i] > 0 ? squares[s][i] : 0;
      double drawn = (priorScale * top[i] + sum / 2) / state.random.gamma(priorShape + n / 2);
      double most = MAX_RATIO * top[i];
      variance[i] = drawn < most ? drawn : most;
    }
  }
}
