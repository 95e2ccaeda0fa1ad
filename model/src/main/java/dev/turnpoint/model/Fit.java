package dev.turnpoint.model;

import dev.turnpoint.model.internal.engine.Run;
import dev.turnpoint.model.internal.panel.Panel;
import dev.turnpoint.model.internal.posterior.Forecaster;
import dev.turnpoint.model.internal.posterior.Summaries;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The posterior of a model. Immutable: arrays are copies, and parameters and forecasts are worked
 * out at each call. Probabilities run over {@link #periods}; they use the whole sample's
 * parameters, so only the last is a real-time figure.
 */
public final class Fit {
  private final Panel panel;
  private final Run run;
  private final double[] weights;

  Fit(Panel panel, Run run, double[] weights) {
    this.panel = panel;
    this.run = run;
    this.weights = weights;
  }

  public ModelSpec spec() {
    return panel.spec();
  }

  /** The sample, oldest first. */
  public List<Period> periods() {
    return IntStream.range(0, panel.periods()).mapToObj(panel.first()::plus).toList();
  }

  /** The series that were modelled; in an aggregate model, the groups. */
  public List<String> series() {
    return panel.names();
  }

  /** The series that the model names and could not use. */
  public List<String> absentSeries() {
    return panel.absent();
  }

  /** What a reader should know: series left out, chains that did not converge and the like. */
  public List<String> warnings() {
    return Stream.concat(panel.warnings().stream(), run.warnings().stream()).toList();
  }

  /** P(recession in t | data to t). */
  public double[] filtered() {
    return run.filtered();
  }

  /** P(recession in t | all data). */
  public double[] smoothed() {
    return run.smoothed();
  }

  /** P(a regime in t | all data). Regimes count from 1, the lowest. */
  public double[] smoothed(int regime) {
    Checks.between("The regime", regime, 1, spec().regimes());
    return run.probabilities().smoothed(regime - 1);
  }

  /** The Monte Carlo standard error of the last period's probability. */
  public double monteCarloError() {
    return run.monteCarloError();
  }

  public Diagnostics diagnostics() {
    return run.diagnostics();
  }

  /** Each series' weight in the evidence about the regime; 1 without {@link Weighting}. */
  public Map<String, Double> weights() {
    Map<String, Double> bySeries = new LinkedHashMap<>();
    for (int i = 0; i < weights.length; i++) {
      bySeries.put(panel.name(i), weights[i]);
    }
    return Collections.unmodifiableMap(bySeries);
  }

  /** Every parameter, with expected durations and signal-to-noise ratios. */
  public List<ParameterSummary> parameters() {
    return Summaries.parameters(panel, run.draws());
  }

  /** The stored draws, chain after chain: [position in {@link #parameters}][draw]. */
  public double[][] draws() {
    return Summaries.draws(panel, run.draws());
  }

  /** The regime and every series, to the model's horizon. */
  public Forecast forecast() {
    return Forecaster.forecast(panel, weights, run.draws(), spec().sampling().seed());
  }
}
