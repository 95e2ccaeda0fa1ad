package dev.turnpoint.model.internal.engine;

import dev.turnpoint.model.internal.diagnostics.Convergence;
import dev.turnpoint.model.internal.numeric.Elementary;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.Arrays;

/** What a panel says about the regimes at given parameters. For one thread. */
public final class Inference {
  private static final double LOG_TWO_PI = Elementary.log(2 * Math.PI);

  private final Panel panel;
  private final Design design;
  private final double[] weights;
  private final Equations equations;
  private final Evidence evidence;
  private final RegimeFilter filter;

  /** The weights, one for each series, multiply their log densities. */
  public Inference(Panel panel, double[] weights) {
    this.panel = panel;
    this.weights = Sampler.checked(panel, weights);
    design = new Design(panel);
    equations = new Equations(design);
    evidence = new Evidence(design, equations);
    filter = RegimeFilter.of(design.shape, design.periods);
  }

  /** Inference that gives no weight to the series that some draws lack. */
  public static Inference from(Panel panel, double[] weights, DrawReader draws) {
    return new Inference(panel, ofKnown(weights, draws));
  }

  private static double[] ofKnown(double[] weights, DrawReader draws) {
    double[] known = new double[weights.length];
    Arrays.setAll(known, i -> draws.known(i) ? weights[i] : 0);
    return known;
  }

  public Shape shape() {
    return design.shape;
  }

  /**
   * [history][period]: the weighted log densities summed over series, up to a constant in each
   * period. The next call overwrites it.
   */
  public double[][] evidence(Parameters parameters) {
    equations.update(parameters);
    return evidence.compute(weights, 1);
  }

  /** The filter, run at these parameters; the next call overwrites its results. */
  public RegimeFilter run(Parameters parameters) {
    filter.run(evidence(parameters), parameters.transition);
    return filter;
  }

  /** The probabilities averaged over stored draws. Series that the draws lack are ignored. */
  public Probabilities average(Draws draws) {
    DrawReader reader = draws.over(panel);
    double[] known = ofKnown(weights, reader);
    ProbabilitySums sums = new ProbabilitySums(design.shape.regimes(), design.periods);
    double[] nowcasts = new double[reader.size()];
    for (int d = 0; d < nowcasts.length; d++) {
      Parallel.stopIfInterrupted();
      Parameters parameters = reader.get(d);
      equations.update(parameters);
      filter.run(evidence.compute(known, 1), parameters.transition);
      double[][] smoothed = sums.add(filter);
      for (int s = 0; s < panel.spec().recessionRegimes(); s++) {
        nowcasts[d] += smoothed[s][design.periods - 1];
      }
    }
    double error =
        nowcasts.length < 4
            ? Math.sqrt(Rows.variance(nowcasts) / nowcasts.length)
            : Convergence.standardError(new double[][] {nowcasts});
    return sums.probabilities(panel.spec().recessionRegimes(), error);
  }

  /** One cell's error under a history; NaN if the cell, a lag or a regressor is missing. */
  public double residual(Parameters parameters, int series, int period, int history) {
    if (!design.usable[series][period]) {
      return Double.NaN;
    }
    Shape shape = design.shape;
    int regime = equations.regime[history][0];
    double residual = value(0, series, period) - parameters.mean[regime][series];
    for (int a = 1; a < shape.columns(); a++) {
      double value = value(a, series, period);
      if (a <= shape.meanLags()) {
        value -= parameters.mean[equations.regime[history][a]][series];
      }
      double[] coefficient =
          a <= shape.pooled()
              ? parameters.pooled[a - 1]
              : parameters.own[shape.ownIndex(a, regime)];
      residual -= coefficient[series] * value;
    }
    return residual;
  }

  /** One cell's log density under a history, unweighted; 0 if it has no residual. */
  public double logDensity(Parameters parameters, int series, int period, int history) {
    double residual = residual(parameters, series, period, history);
    double variance = parameters.variance[equations.regime[history][0]][series];
    return Double.isNaN(residual)
        ? 0
        : -(LOG_TWO_PI + Elementary.log(variance) + residual * residual / variance) / 2;
  }

  /** The weighted log-likelihood, given the first {@code lags} observations. */
  public double logLikelihood(Parameters parameters) {
    double[][] table = evidence(parameters);
    HistoryFilter general = new HistoryFilter(design.shape, design.periods);
    general.run(table, parameters.transition);
    // The evidence lacks a constant in each period, which any one history reveals.
    double sum = general.logLikelihood() - Rows.sum(table[0], 0, design.periods);
    for (int i = 0; i < design.series; i++) {
      for (int t = 0; t < design.periods; t++) {
        sum += weights[i] * logDensity(parameters, i, t, 0);
      }
    }
    return sum;
  }

  private double value(int column, int series, int period) {
    return design.column[column][series][period] + design.centre[column][series];
  }
}
