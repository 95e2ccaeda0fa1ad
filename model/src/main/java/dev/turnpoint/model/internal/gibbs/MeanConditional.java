package dev.turnpoint.model.internal.gibbs;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.numeric.Rows;
import java.util.Arrays;

/**
 * Draws each series' regime means and own coefficients (Qin and Qu, section 3.1.1).
 *
 * <p>The priors are independent across series, so the paper's one large truncated normal splits
 * into a small one for each series, and those are solved side by side. The unknowns are the own
 * coefficients, the top regime's level, then the gaps delta(s) = mean(s) - mean(s+1), which are
 * negative. The free unknowns are integrated out, each gap is drawn given the others, and the free
 * unknowns are drawn given the gaps. With two regimes that is one exact joint draw.
 */
final class MeanConditional {
  private final ChainState state;
  private final ModelDimensions shape;
  private final int levelIndex;
  private final int unknowns;
  private final Priors.Normal[] prior;

  /**
   * [p][q, up to p][series] and [p][series]: the density is exp(linear' x - x' precision x / 2).
   */
  private final double[][][] precision;

  private final double[][] linear;

  /** [p][series]: what multiplies the level and each gap in the history at hand. */
  private final double[][] factor;

  private final double[][] draw;
  private final double[][] pivotVariance;
  private final double[] work;
  private final double[] sd;

  MeanConditional(ChainState state) {
    this.state = state;
    shape = state.shape;
    int series = state.design.series;
    levelIndex = shape.own();
    unknowns = levelIndex + shape.regimes();
    prior = new Priors.Normal[unknowns];
    Arrays.fill(prior, state.priors.delta());
    Arrays.fill(prior, 0, levelIndex, state.priors.regression());
    prior[levelIndex] = state.priors.mean();
    precision = new double[unknowns][][];
    Arrays.setAll(precision, p -> new double[p + 1][series]);
    linear = new double[unknowns][series];
    factor = new double[unknowns][series];
    draw = new double[unknowns][];
    Arrays.setAll(draw, p -> p < levelIndex ? state.parameters.own[p] : new double[series]);
    pivotVariance = new double[unknowns][series];
    work = new double[series];
    sd = new double[series];
  }

  /** With {@code tied}, switching coefficients are drawn as if they were fixed. */
  void draw(boolean tied) {
    startFromPriors();
    for (int h = 0; h < state.sums.periods.length; h++) {
      if (state.sums.periods[h] > 0) {
        addLevels(h);
        addOwnRegressors(h, tied ? 0 : h);
      }
    }
    integrateOutFree();
    drawGaps();
    drawFree();
    for (int p = shape.fixed() + shape.switching(); tied && p < levelIndex; p++) {
      Rows.copy(draw[p], draw[p - shape.switching()]);
    }
    double[][] mean = state.parameters.mean;
    Rows.combine(mean[shape.top()], draw[levelIndex], 1, state.equations.shift);
    for (int s = shape.top() - 1; s >= 0; s--) {
      Rows.combine(mean[s], mean[s + 1], 1, draw[levelIndex + 1 + s]);
    }
    state.equations.updateCoefficients(state.parameters);
  }

  private void startFromPriors() {
    for (int p = 0; p < unknowns; p++) {
      for (int q = 0; q <= p; q++) {
        Arrays.fill(precision[p][q], q == p ? prior[p].precision() : 0);
      }
      Arrays.fill(linear[p], prior[p].mean() * prior[p].precision());
    }
    Rows.add(linear[levelIndex], -prior[levelIndex].precision(), state.equations.shift);
  }

  private void addLevels(int h) {
    int[] regime = state.equations.regime[h];
    double[][] load = state.equations.load[regime[0]];
    double[] weight = state.equations.precision[regime[0]];
    double[][] first = state.sums.first[h];
    for (int p = levelIndex; p < unknowns; p++) {
      int highest = p == levelIndex ? shape.top() : p - levelIndex - 1;
      Arrays.fill(factor[p], regime[0] <= highest ? 1 : 0);
      for (int m = 1; m < regime.length; m++) {
        if (regime[m] <= highest) {
          Rows.add(factor[p], 1, load[m]);
        }
      }
    }
    Rows.copy(work, first[0]);
    for (int a = 1; a <= shape.pooled(); a++) {
      Rows.addProduct(work, 1, load[a], first[a]);
    }
    for (int p = levelIndex; p < unknowns; p++) {
      Rows.addProduct(linear[p], 1, weight, factor[p], work);
    }
    Rows.product(work, 1, weight, state.sums.count[h]);
    for (int p = levelIndex; p < unknowns; p++) {
      for (int q = levelIndex; q <= p; q++) {
        Rows.addProduct(precision[p][q], 1, work, factor[p], factor[q]);
      }
    }
  }

  /** Adds regime s to the coefficients of an owner. With regressors, a history is a regime. */
  private void addOwnRegressors(int s, int owner) {
    for (int a = 1 + shape.pooled(); a < shape.columns(); a++) {
      double[] weight = state.equations.precision[s];
      int p = shape.ownIndex(a, owner);
      for (int b = 0; b <= a; b++) {
        double[] products = state.sums.second(s, a, b);
        if (b <= shape.pooled()) {
          Rows.addProduct(linear[p], 1, weight, state.equations.load[s][b], products);
        } else {
          Rows.addProduct(precision[p][shape.ownIndex(b, owner)], 1, weight, products);
        }
      }
      for (int q = levelIndex; q < unknowns; q++) {
        Rows.addProduct(precision[q][p], 1, weight, factor[q], state.sums.first[s][a]);
      }
    }
  }

  /** Gaussian elimination, which leaves the marginal of the gaps in the last rows. */
  private void integrateOutFree() {
    for (int j = 0; j <= levelIndex; j++) {
      invertPivot(j);
      for (int p = j + 1; p < unknowns; p++) {
        Rows.product(work, 1, precision[p][j], pivotVariance[j]);
        Rows.addProduct(linear[p], -1, work, linear[j]);
        for (int q = j + 1; q <= p; q++) {
          Rows.addProduct(precision[p][q], -1, work, precision[q][j]);
        }
      }
    }
  }

  /** A pivot is at least its prior's precision, and only rounding can make it less. */
  private void invertPivot(int p) {
    double least = prior[p].precision();
    double[] pivot = precision[p][p];
    double[] variance = pivotVariance[p];
    for (int i = 0; i < variance.length; i++) {
      variance[i] = 1 / Math.max(least, pivot[i]);
    }
  }

  private void drawGaps() {
    double[][] mean = state.parameters.mean;
    for (int s = 1; s < shape.top(); s++) {
      Rows.combine(draw[levelIndex + 1 + s], mean[s], -1, mean[s + 1]);
    }
    for (int p = levelIndex + 1; p < unknowns; p++) {
      invertPivot(p);
      conditionOn(levelIndex + 1, p);
      double[] gap = draw[p];
      for (int i = 0; i < gap.length; i++) {
        gap[i] = state.random.negativeNormal(work[i], sd[i]);
      }
    }
  }

  private void drawFree() {
    for (int p = levelIndex; p >= 0; p--) {
      conditionOn(p + 1, p);
      double[] value = draw[p];
      for (int i = 0; i < value.length; i++) {
        value[i] = work[i] + sd[i] * state.random.normal();
      }
    }
  }

  /** Leaves in work and sd the moments of unknown p, given the others from {@code first} on. */
  private void conditionOn(int first, int p) {
    Rows.copy(work, linear[p]);
    for (int q = first; q < unknowns; q++) {
      if (q != p) {
        Rows.addProduct(work, -1, q > p ? precision[q][p] : precision[p][q], draw[q]);
      }
    }
    Rows.product(work, 1, work, pivotVariance[p]);
    Rows.sqrt(sd, pivotVariance[p]);
  }
}
