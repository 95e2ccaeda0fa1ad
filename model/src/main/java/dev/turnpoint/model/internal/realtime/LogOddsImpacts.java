package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.internal.filter.RegimeFilter;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.likelihood.PanelLikelihood;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.numeric.Parallel;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What each series' change of data does to the log-odds of recession in one period: the derivative
 * along that series' change in evidence, taken halfway between two panels at the mean parameters.
 * Without lags, the push of a new value for that period is its weighted log-likelihood ratio.
 */
final class LogOddsImpacts {
  /** The largest change in evidence in a finite difference. */
  private static final double NUDGE = 1e-4;

  private final Side before;
  private final Side after;
  private final ModelDimensions shape;
  private final int recessionRegimes;
  private final int target;
  private final RegimeFilter filter;

  /** [history][period], over the periods of both panels. */
  private final double[][] halfway;

  private final double[][] work;

  /** One of the two panels; {@code offset} periods of the other come before it. */
  private static final class Side {
    private final Panel panel;
    private final int offset;
    private final double[] weights;
    private final PanelLikelihood likelihood;
    private final Parameters parameters;

    Side(StoredPosterior fitted, Panel panel, Panel other) {
      this.panel = panel;
      offset = Math.max(0, panel.first().since(other.first()));
      weights = fitted.weights(panel);
      likelihood = new PanelLikelihood(panel, weights);
      parameters = fitted.draws().over(panel).mean();
    }

    int end() {
      return offset + panel.periods();
    }

    void addHalfOfEvidence(double[][] table) {
      double[][] evidence = likelihood.logDensities(parameters);
      for (int h = 0; h < table.length; h++) {
        for (int t = 0; t < panel.periods(); t++) {
          table[h][offset + t] += evidence[h][t] / 2;
        }
      }
    }

    /** Adds a series' weighted log densities, each less that under history 0. */
    void addEvidenceOf(String name, int sign, double[][] table) {
      int series = panel.indexOf(name);
      for (int t = 0; series >= 0 && t < panel.periods(); t++) {
        double base = likelihood.logDensity(parameters, series, t, 0);
        for (int h = 1; h < table.length; h++) {
          table[h][offset + t] +=
              sign * weights[series] * (likelihood.logDensity(parameters, series, t, h) - base);
        }
      }
    }
  }

  private LogOddsImpacts(StoredPosterior fitted, Period period, Panel from, Panel to) {
    before = new Side(fitted, from, to);
    after = new Side(fitted, to, from);
    shape = ModelDimensions.of(to.spec());
    recessionRegimes = to.spec().recessionRegimes();
    target = after.offset + period.since(to.first());
    int periods = Math.max(before.end(), after.end());
    filter = RegimeFilter.of(shape, periods);
    halfway = new double[shape.histories()][periods];
    work = new double[shape.histories()][periods];
    before.addHalfOfEvidence(halfway);
    after.addHalfOfEvidence(halfway);
    evenTheOdds();
  }

  /** By name, for the series whose evidence differs. Both panels must hold the period. */
  static Map<String, Double> between(StoredPosterior fitted, Period period, Panel from, Panel to) {
    return new LogOddsImpacts(fitted, period, from, to).of(fitted);
  }

  private Map<String, Double> of(StoredPosterior fitted) {
    double base = logOdds(halfway);
    Map<String, Double> pushes = new LinkedHashMap<>();
    for (String name : fitted.draws().series()) {
      Parallel.stopIfInterrupted();
      double size = loadChange(name);
      if (size > 0) {
        for (int h = 0; h < work.length; h++) {
          Rows.combine(work[h], halfway[h], NUDGE / size, work[h]);
        }
        pushes.put(name, (logOdds(work) - base) * size / NUDGE);
      }
    }
    return pushes;
  }

  /** Puts a series' change in evidence into {@link #work} and returns its largest size. */
  private double loadChange(String name) {
    for (double[] row : work) {
      Arrays.fill(row, 0);
    }
    before.addEvidenceOf(name, -1, work);
    after.addEvidenceOf(name, 1, work);
    double size = 0;
    for (double[] row : work) {
      for (double change : row) {
        size = Math.max(size, Math.abs(change));
      }
    }
    return size;
  }

  /**
   * Adding a constant to the target period's evidence for recession shifts the log-odds and none of
   * their derivatives. This keeps them measurable when the evidence is overwhelming.
   */
  private void evenTheOdds() {
    double[] best = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int h = 0; h < halfway.length; h++) {
      best[phase(h)] = Math.max(best[phase(h)], halfway[h][target]);
    }
    for (int h = 0; h < halfway.length; h++) {
      halfway[h][target] -= best[phase(h)];
    }
  }

  private int phase(int history) {
    return shape.regime(history, 0) < recessionRegimes ? 0 : 1;
  }

  private double logOdds(double[][] evidence) {
    filter.run(evidence, after.parameters.transition);
    double[][] smoothed = filter.smoothed();
    double recession = 0;
    for (int s = 0; s < recessionRegimes; s++) {
      recession += smoothed[s][target];
    }
    return SeriesContributions.logOdds(recession);
  }
}
