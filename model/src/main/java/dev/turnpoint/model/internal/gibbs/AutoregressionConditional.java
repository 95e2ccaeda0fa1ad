package dev.turnpoint.model.internal.gibbs;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.numeric.Rows;
import java.util.Arrays;

/**
 * Draws each group's autoregressive and shared coefficients (Qin and Qu, section 3.1.3).
 *
 * <p>It holds the centred levels fixed rather than the intercepts. In form B an intercept and the
 * lag coefficients would otherwise hold each other in place; the intercept's prior then bears on
 * the coefficients, and is included.
 */
final class AutoregressionConditional {
  private final ChainState state;
  private final ModelDimensions shape;
  private final int size;

  /** [a][b, up to a][series]: weighted products of columns, net of what is held fixed. */
  private final double[][][] cross;

  private final double[] net;
  private final double[] work;
  private final StationaryNormal normal;
  private int failures;

  AutoregressionConditional(ChainState state) {
    this.state = state;
    shape = state.shape;
    size = shape.pooled();
    cross = new double[size + 1][][];
    Arrays.setAll(cross, a -> new double[a + 1][state.design.series]);
    net = new double[state.design.series];
    work = new double[state.design.series];
    normal = new StationaryNormal(size, shape.lags());
  }

  /** How often a group kept its coefficients for want of a stationary draw. */
  int failures() {
    return failures;
  }

  void draw() {
    if (size == 0) {
      return;
    }
    sumRawProducts();
    for (int h = 0; h < state.sums.periods.length; h++) {
      if (state.sums.periods[h] > 0) {
        takeOutLevels(h);
      }
    }
    if (shape.meanLags() == 0) {
      addInterceptPrior();
    }
    int[] start = state.design.groupStart;
    for (int group = 0; group + 1 < start.length; group++) {
      drawGroup(start[group], start[group + 1]);
    }
    state.equations.updateCoefficients(state.parameters);
  }

  private void sumRawProducts() {
    for (int a = 1; a <= size; a++) {
      for (int b = 0; b <= a; b++) {
        Arrays.fill(cross[a][b], 0);
      }
      for (int s = 0; s < shape.regimes(); s++) {
        double[] weight = state.equations.precision[s];
        for (int b = 0; b <= a; b++) {
          Rows.addProduct(cross[a][b], 1, weight, state.sums.second(s, a, b));
        }
        for (int c = size + 1; c < shape.columns(); c++) {
          Rows.addProduct(
              cross[a][0], 1, weight, state.equations.load[s][c], state.sums.second(s, c, a));
        }
      }
    }
  }

  /** Sum (v_a - o_a)(v_b - o_b) = sum v_a v_b - o_b sum (v_a - o_a) - o_a sum v_b. */
  private void takeOutLevels(int h) {
    int[] regime = state.equations.regime[h];
    double[][] level = state.equations.level;
    double[] weight = state.equations.precision[regime[0]];
    double[][] first = state.sums.first[h];
    for (int a = 1; a <= size; a++) {
      boolean hasLevel = a < regime.length;
      Rows.copy(net, first[a]);
      if (hasLevel) {
        Rows.addProduct(net, -1, state.sums.count[h], level[regime[a]]);
      }
      for (int b = 0; b <= a && b < regime.length; b++) {
        Rows.addProduct(cross[a][b], -1, weight, level[regime[b]], net);
        if (hasLevel) {
          Rows.addProduct(cross[a][b], -1, weight, level[regime[a]], first[b]);
        }
      }
    }
  }

  /** The top intercept is level + centre[0] - sum of coefficient[a] centre[a]. */
  private void addInterceptPrior() {
    Priors.Normal prior = state.priors.mean();
    double[][] centre = state.design.centre;
    Arrays.fill(work, -prior.mean());
    Rows.add(work, 1, state.equations.level[shape.top()]);
    Rows.add(work, 1, centre[0]);
    for (int a = 1; a <= size; a++) {
      for (int b = 0; b <= a; b++) {
        Rows.addProduct(cross[a][b], prior.precision(), centre[a], b == 0 ? work : centre[b]);
      }
    }
  }

  private void drawGroup(int from, int to) {
    for (int p = 0; p < size; p++) {
      Priors.Normal prior =
          p < shape.lags() ? state.priors.autoregression() : state.priors.regression();
      for (int q = 0; q <= p; q++) {
        normal.precision[p][q] = Rows.sum(cross[p + 1][q + 1], from, to);
      }
      normal.precision[p][p] += prior.precision();
      normal.linear[p] = Rows.sum(cross[p + 1][0], from, to) + prior.mean() * prior.precision();
    }
    if (!normal.draw(state.random)) {
      failures++;
      return;
    }
    for (int p = 0; p < size; p++) {
      double[] coefficient = state.parameters.pooled[p];
      if (shape.meanLags() == 0) {
        double change = normal.value[p] - coefficient[from];
        for (double[] intercept : state.parameters.mean) {
          for (int i = from; i < to; i++) {
            intercept[i] -= change * state.design.centre[p + 1][i];
          }
        }
      }
      Arrays.fill(coefficient, from, to, normal.value[p]);
    }
  }
}
