package dev.turnpoint.model.internal.likelihood;

import dev.turnpoint.model.Regressor;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A panel laid out for the sampler and shared, unchanged, by its chains.
 *
 * <p>A cell is usable when its observation, lags and regressors are all present. Any other cell is
 * zero in every column and so drops out of every sum. The observation and the pooled columns are
 * centred, so that sums of squares do not cancel.
 */
public final class DesignMatrix {
  public final ModelDimensions shape;
  public final int series;
  public final int periods;

  /** [column][series][period]. */
  public final double[][][] column;

  /** [column][series]: what was subtracted. */
  public final double[][] centre;

  /** [series][period]. */
  public final boolean[][] usable;

  /** [series]: the variance of the observations. */
  public final double[] spread;

  /** Where each group's series begin, and last the number of series. */
  public final int[] groupStart;

  /** The runs of unusable cells after the first {@code lags} periods. */
  final Gap[] gaps;

  /** The periods at which a gap begins or ends, ascending. */
  final int[] gapEdges;

  /** The periods from {@code from} up to, and not including, {@code to}. */
  record Gap(int series, int from, int to) {}

  public DesignMatrix(Panel panel) {
    shape = ModelDimensions.of(panel.spec());
    series = panel.size();
    periods = panel.periods();
    column = new double[shape.columns()][series][periods];
    centre = new double[shape.columns()][series];
    usable = new boolean[series][periods];
    spread = new double[series];
    groupStart = new int[panel.groupOf(series - 1) + 2];
    List<Gap> found = new ArrayList<>();
    for (int i = 0; i < series; i++) {
      groupStart[panel.groupOf(i) + 1] = i + 1;
      fill(panel, i);
      blankUnusable(i, found);
    }
    gaps = found.toArray(Gap[]::new);
    gapEdges =
        found.stream()
            .flatMapToInt(gap -> IntStream.of(gap.from(), gap.to()))
            .sorted()
            .distinct()
            .toArray();
  }

  private void fill(Panel panel, int i) {
    double[] row = panel.row(i);
    double[] present = Rows.present(row);
    double mean = present.length > 0 ? Rows.mean(present) : 0;
    spread[i] = Math.max(1e-24, Rows.variance(present));
    for (int lag = 0; lag <= shape.lags(); lag++) {
      centre[lag][i] = mean;
      for (int t = 0; t < periods; t++) {
        column[lag][i][t] = t < lag ? Double.NaN : row[t - lag] - mean;
      }
    }
    fillRegressors(panel, i, Regressor.Coefficient.SHARED, 1 + shape.lags());
    fillRegressors(panel, i, Regressor.Coefficient.FIXED, 1 + shape.pooled());
    fillRegressors(panel, i, Regressor.Coefficient.SWITCHING, 1 + shape.pooled() + shape.fixed());
  }

  private void fillRegressors(Panel panel, int i, Regressor.Coefficient kind, int firstColumn) {
    int a = firstColumn;
    for (Panel.Covariate covariate : panel.covariates(i, kind)) {
      int offset = panel.first().since(covariate.values().first());
      double[] present = Rows.present(covariate.values().values());
      centre[a][i] = kind == Regressor.Coefficient.SHARED ? Rows.mean(present) : 0;
      for (int t = 0; t < periods; t++) {
        column[a][i][t] = covariate.values().at(offset + t) - centre[a][i];
      }
      a++;
    }
  }

  private void blankUnusable(int i, List<Gap> found) {
    int gapStart = shape.lags();
    for (int t = 0; t < periods; t++) {
      double sum = 0;
      for (double[][] values : column) {
        sum += values[i][t];
      }
      usable[i][t] = !Double.isNaN(sum);
      if (usable[i][t]) {
        if (gapStart < t) {
          found.add(new Gap(i, gapStart, t));
        }
        gapStart = t + 1;
      } else {
        for (double[][] values : column) {
          values[i][t] = 0;
        }
      }
    }
    if (gapStart < periods) {
      found.add(new Gap(i, gapStart, periods));
    }
  }
}
