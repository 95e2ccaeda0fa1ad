package dev.turnpoint.model.internal.likelihood;

import dev.turnpoint.model.internal.numeric.Rows;
import java.util.Arrays;

/**
 * Parameters restated for the centred columns v of a {@link DesignMatrix}, so that both forms and
 * the regression have one residual: e = sum over a of load[s][a] v[a], less intercept[history]. The
 * last index is always the series.
 */
public final class CentredParameters {
  /** [regime][column]: 1 for the observation, and minus the coefficient for the others. */
  public final double[][][] load;

  /** A regime's mean less its {@link #level}. */
  public final double[] shift;

  /** [regime]: the mean or intercept of the centred series. */
  public final double[][] level;

  /** [history]. */
  public final double[][] intercept;

  /** [regime]: one over the variance. */
  public final double[][] precision;

  /** [history][lag]: {@link ModelDimensions#regime}, tabulated. */
  public final int[][] regime;

  private final DesignMatrix design;
  private final ModelDimensions shape;

  public CentredParameters(DesignMatrix design) {
    this.design = design;
    shape = design.shape;
    load = new double[shape.regimes()][shape.columns()][];
    for (int a = 0; a < shape.columns(); a++) {
      boolean switches = a >= shape.columns() - shape.switching();
      for (int s = 0; s < shape.regimes(); s++) {
        load[s][a] = s == 0 || switches ? new double[design.series] : load[0][a];
      }
    }
    Arrays.fill(load[0][0], 1);
    shift = new double[design.series];
    level = new double[shape.regimes()][design.series];
    intercept = shape.meanLags() == 0 ? level : new double[shape.histories()][design.series];
    precision = new double[shape.regimes()][design.series];
    regime = new int[shape.histories()][shape.meanLags() + 1];
    for (int h = 0; h < regime.length; h++) {
      int history = h;
      Arrays.setAll(regime[h], lag -> shape.regime(history, lag));
    }
  }

  public void update(Parameters parameters) {
    updateCoefficients(parameters);
    updateVariances(parameters);
  }

  public void updateVariances(Parameters parameters) {
    for (int s = 0; s < precision.length; s++) {
      Rows.reciprocal(precision[s], parameters.variance[s]);
    }
  }

  public void updateCoefficients(Parameters parameters) {
    Rows.copy(shift, design.centre[0]);
    for (int a = 1; a <= shape.pooled(); a++) {
      Rows.scale(load[0][a], -1, parameters.pooled[a - 1]);
      if (shape.meanLags() == 0) {
        Rows.addProduct(shift, 1, load[0][a], design.centre[a]);
      }
    }
    for (int s = 0; s < level.length; s++) {
      for (int a = 1 + shape.pooled(); a < shape.columns(); a++) {
        Rows.scale(load[s][a], -1, parameters.own[shape.ownIndex(a, s)]);
      }
      Rows.combine(level[s], parameters.mean[s], -1, shift);
    }
    if (shape.meanLags() > 0) {
      for (int h = 0; h < intercept.length; h++) {
        Rows.copy(intercept[h], level[regime[h][0]]);
        for (int m = 1; m <= shape.meanLags(); m++) {
          Rows.addProduct(intercept[h], 1, load[0][m], level[regime[h][m]]);
        }
      }
    }
  }
}
