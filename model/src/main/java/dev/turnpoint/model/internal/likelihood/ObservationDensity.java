package dev.turnpoint.model.internal.likelihood;

import dev.turnpoint.model.internal.numeric.Elementary;
import dev.turnpoint.model.internal.numeric.Rows;
import java.util.Arrays;

/**
 * The weighted log density of each period's observations under each history, up to a term that is
 * the same for all histories of a period. This is a sweep's only pass over the data.
 *
 * <p>With u the observation net of its lags and regressors, a cell adds -w (u - intercept)^2 / (2
 * variance): a quadratic in u for each regime, less that of the top regime. In form A the intercept
 * is a sum over lags, so the cost grows with the lags and not with the number of histories.
 */
public final class ObservationDensity {
  private final DesignMatrix design;
  private final ModelDimensions shape;
  private final CentredParameters equations;
  private final double[] weights;

  /** [history][period]. */
  private final double[][] table;

  /** [regime][period]: the terms in u when the lagged regimes are all the top one. */
  private final double[][] current;

  /** [lag - 1][regime][lagged regime][period]: what a lower regime at that lag adds. */
  private final double[][][][] lagged;

  /** [regime][series]: the coefficients of u^2 and u, and the variance's own term. */
  private final double[][] square;

  private final double[][] linear;
  private final double[][] logScale;
  private final double[] constant;
  private final double[] net;
  private final double[] steps;

  public ObservationDensity(DesignMatrix design, CentredParameters equations, double[] weights) {
    if (weights.length != design.series
        || !Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("Each series needs a finite weight of 0 or more.");
    }
    this.weights = weights.clone();
    this.design = design;
    this.equations = equations;
    shape = design.shape;
    table = new double[shape.histories()][design.periods];
    current = new double[shape.regimes()][design.periods];
    lagged = new double[shape.meanLags()][shape.regimes()][shape.top()][design.periods];
    square = new double[shape.regimes()][design.series];
    linear = new double[shape.regimes()][design.series];
    logScale = new double[shape.regimes()][design.series];
    constant = new double[design.series];
    net = new double[design.periods];
    steps = new double[design.periods + 1];
  }

  /** The table [history][period], which the next call overwrites; weights are times a scale. */
  public double[][] compute(double scale) {
    prepare(scale);
    if (shape.switching() == 0) {
      addSeries();
    } else {
      addSeriesByRegime();
    }
    for (int h = 0; h < table.length; h++) {
      int[] regime = equations.regime[h];
      fillConstants(h, regime[0]);
      Rows.add(table[h], 1, current[regime[0]]);
      for (int m = 1; m < regime.length; m++) {
        if (regime[m] < shape.top()) {
          Rows.add(table[h], 1, lagged[m - 1][regime[0]][regime[m]]);
        }
      }
    }
    return table;
  }

  private void prepare(double scale) {
    int top = shape.top();
    for (int s = 0; s <= top; s++) {
      Rows.product(square[s], -scale / 2, weights, equations.precision[s]);
      Rows.product(linear[s], -2, square[s], equations.intercept[table.length - 1 - top + s]);
      if (s < top && shape.switchingVariance()) {
        double[] term = logScale[s];
        double[] own = equations.precision[s];
        double[] reference = equations.precision[top];
        for (int i = 0; i < term.length; i++) {
          term[i] = scale / 2 * weights[i] * Elementary.log(own[i] / reference[i]);
        }
      }
      Arrays.fill(current[s], 0);
      for (double[][][] byRegime : lagged) {
        for (double[] row : byRegime[s]) {
          Arrays.fill(row, 0);
        }
      }
    }
  }

  private void addSeries() {
    int top = shape.top();
    int paired = design.column.length == 1 ? addPairs() : 0;
    for (int i = paired; i < design.series; i++) {
      double[] u = net(i, 0);
      for (int s = 0; s < top; s++) {
        Rows.addQuadratic(
            current[s], square[s][i] - square[top][i], linear[s][i] - linear[top][i], u);
      }
      if (lagged.length > 0) {
        addLagged(i, u);
      }
    }
  }

  /** Without lags or regressors, two series share a pass. Returns how many were added. */
  private int addPairs() {
    int top = shape.top();
    int paired = design.series / 2 * 2;
    double[][] values = design.column[0];
    for (int s = 0; s < top; s++) {
      for (int i = 0; i < paired; i += 2) {
        Rows.addQuadratics(
            current[s],
            square[s][i] - square[top][i],
            linear[s][i] - linear[top][i],
            values[i],
            square[s][i + 1] - square[top][i + 1],
            linear[s][i + 1] - linear[top][i + 1],
            values[i + 1]);
      }
    }
    return paired;
  }

  private void addLagged(int i, double[] u) {
    int top = shape.top();
    for (int earlier = 0; earlier < top; earlier++) {
      double gap = equations.level[earlier][i] - equations.level[top][i];
      for (int m = 0; m < lagged.length; m++) {
        double pull = -2 * equations.load[0][m + 1][i] * gap;
        double[][][] rows = lagged[m];
        for (int s = 0; s < top; s += 2) {
          Rows.addToBoth(
              rows[s][earlier],
              pull * square[s][i],
              rows[s + 1][earlier],
              pull * square[s + 1][i],
              u);
        }
        if (top % 2 == 0) {
          Rows.add(rows[top][earlier], pull * square[top][i], u);
        }
      }
    }
  }

  /** With switching regressors u itself depends on the regime. */
  private void addSeriesByRegime() {
    for (int i = 0; i < design.series; i++) {
      for (int s = 0; s < current.length; s++) {
        Rows.addQuadratic(current[s], square[s][i], linear[s][i], net(i, s));
      }
    }
  }

  private double[] net(int i, int s) {
    double[] u = design.column[0][i];
    for (int a = 1; a < design.column.length; a++) {
      Rows.combine(net, u, equations.load[s][a][i], design.column[a][i]);
      u = net;
    }
    return u;
  }

  /** The terms free of u, summed over the series that are usable in each period. */
  private void fillConstants(int h, int s) {
    Rows.copy(constant, logScale[s]);
    Rows.addProduct(constant, 1, square[s], equations.intercept[h], equations.intercept[h]);
    double sum = Rows.sum(constant, 0, constant.length);
    double[] row = table[h];
    int from = Math.min(shape.lags(), row.length);
    Arrays.fill(row, 0, from, 0);
    for (DesignMatrix.Gap gap : design.gaps) {
      steps[gap.from()] -= constant[gap.series()];
      steps[gap.to()] += constant[gap.series()];
    }
    for (int edge : design.gapEdges) {
      Arrays.fill(row, from, edge, sum);
      sum += steps[edge];
      steps[edge] = 0;
      from = edge;
    }
    Arrays.fill(row, from, row.length, sum);
  }
}
