package dev.turnpoint.model.internal.gibbs;

import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.numeric.Rows;
import java.util.Arrays;

/**
 * All that the parameter steps need of the data, given a path. A new path differs from the last in
 * a few periods, and only those are moved. The last index is always the series.
 */
final class SufficientStatistics {
  /** Adding and subtracting leaves rounding errors, so the sums start afresh this often. */
  private static final int MOVES_PER_REBUILD = 4096;

  /** [history]: how many periods have it. */
  final int[] periods;

  /** [history]: how many usable cells have it. */
  final double[][] count;

  /** [history][column]: the sum of the column. */
  final double[][][] first;

  /** [regime][column a][column b, up to a]: the sum of their product. */
  private final double[][][][] second;

  private final DesignMatrix design;
  private final int[] held;
  private final double[] usable;
  private final double[][] cell;
  private int moves;

  SufficientStatistics(DesignMatrix design) {
    this.design = design;
    ModelDimensions shape = design.shape;
    periods = new int[shape.histories()];
    count = new double[shape.histories()][design.series];
    first = new double[shape.histories()][shape.columns()][design.series];
    second = new double[shape.regimes()][shape.columns()][][];
    for (double[][][] products : second) {
      Arrays.setAll(products, a -> new double[a + 1][design.series]);
    }
    held = new int[design.periods];
    Arrays.fill(held, ChainState.UNASSIGNED);
    usable = new double[design.series];
    cell = new double[shape.columns()][design.series];
  }

  /** The sum of the product of two columns over a regime's cells. */
  double[] second(int regime, int a, int b) {
    return a >= b ? second[regime][a][b] : second[regime][b][a];
  }

  /** Makes the sums those of a path, in which only the last periods may be unassigned. */
  void moveTo(int[] path) {
    if (++moves % MOVES_PER_REBUILD == 0) {
      clear();
    }
    int regimes = design.shape.regimes();
    int meanLags = design.shape.meanLags();
    for (int t = design.shape.lags(); t < path.length && path[t] != ChainState.UNASSIGNED; t++) {
      int history = path[t - meanLags];
      for (int m = meanLags - 1; m >= 0; m--) {
        history = history * regimes + path[t - m];
      }
      if (history != held[t]) {
        move(t, history);
      }
    }
  }

  private void move(int t, int history) {
    for (int i = 0; i < usable.length; i++) {
      usable[i] = design.usable[i][t] ? 1 : 0;
    }
    for (int a = 0; a < cell.length; a++) {
      double[][] rows = design.column[a];
      double[] values = cell[a];
      for (int i = 0; i < values.length; i++) {
        values[i] = rows[i][t];
      }
    }
    if (held[t] != ChainState.UNASSIGNED) {
      add(held[t], -1);
    }
    add(history, 1);
    held[t] = history;
  }

  private void add(int history, int sign) {
    periods[history] += sign;
    Rows.add(count[history], sign, usable);
    double[][][] products = second[history % second.length];
    for (int a = 0; a < cell.length; a++) {
      Rows.add(first[history][a], sign, cell[a]);
      for (int b = 0; b <= a; b++) {
        Rows.addProduct(products[a][b], sign, cell[a], cell[b]);
      }
    }
  }

  private void clear() {
    Arrays.fill(held, ChainState.UNASSIGNED);
    Arrays.fill(periods, 0);
    zero(count);
    for (double[][] sums : first) {
      zero(sums);
    }
    for (double[][][] products : second) {
      for (double[][] sums : products) {
        zero(sums);
      }
    }
  }

  private static void zero(double[][] rows) {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }
}
