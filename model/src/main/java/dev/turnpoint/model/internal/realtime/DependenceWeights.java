package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.internal.draws.StoredDraws;
import dev.turnpoint.model.internal.filter.RegimeProbabilities;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.likelihood.PanelLikelihood;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.Arrays;

/**
 * Weights that count shared shocks once.
 *
 * <p>With a(i) the gap between a series' regimes in standard deviations, its score in a period is
 * a(i) times its standardised residual. Were series and periods independent, the variance of a sum
 * of scores would equal its information, the sum of a(i)². A group's weight is its information over
 * the long-run variance of its score, at most 1. All weights are then scaled by the same ratio for
 * the weighted sum over groups, with its plain variance.
 */
final class DependenceWeights {
  private final Panel panel;
  private final ModelDimensions dims;
  private final PanelLikelihood likelihood;
  private final Parameters parameters;

  /** [regime][period]. */
  private final double[][] smoothed;

  /** [period]: the history of the likeliest earlier regimes. Add the current regime to it. */
  private final int[] laggedHistory;

  private final double[] information;

  /** [group][period]. */
  private final double[][] scores;

  private DependenceWeights(Panel panel, StoredDraws draws, RegimeProbabilities probabilities) {
    this.panel = panel;
    likelihood = new PanelLikelihood(panel, panel.unitWeights());
    dims = ModelDimensions.of(panel.spec());
    parameters = draws.over(panel).mean();
    smoothed = new double[dims.regimes()][];
    Arrays.setAll(smoothed, probabilities::smoothed);
    laggedHistory = new int[panel.periods()];
    for (int t = 0; t < laggedHistory.length; t++) {
      for (int lag = 1; lag <= Math.min(t, dims.stateLags()); lag++) {
        laggedHistory[t] += likeliestRegime(t - lag) * dims.placeValue(lag);
      }
    }
    information = new double[panel.groupNames().size()];
    scores = new double[information.length][panel.periods()];
  }

  /**
   * A weight for each series of a weighted model, equal within a group.
   *
   * @param draws must cover the panel
   * @param probabilities those of the draws on this panel
   */
  static double[] estimate(Panel panel, StoredDraws draws, RegimeProbabilities probabilities) {
    int lags = panel.spec().weighting().orElseThrow().lags();
    return new DependenceWeights(panel, draws, probabilities).bySeries(lags);
  }

  private double[] bySeries(int lags) {
    for (int i = 0; i < panel.size(); i++) {
      addScores(i);
    }
    double[] byGroup = new double[information.length];
    double[] totalScore = new double[panel.periods()];
    double totalInformation = 0;
    for (int group = 0; group < byGroup.length; group++) {
      byGroup[group] = cappedRatio(information[group], longRunVariance(scores[group], lags));
      Rows.add(totalScore, byGroup[group], scores[group]);
      totalInformation += byGroup[group] * information[group];
    }
    double scale = cappedRatio(totalInformation, longRunVariance(totalScore, 0));
    double[] weights = new double[panel.size()];
    Arrays.setAll(weights, i -> scale * byGroup[panel.groupOf(i)]);
    return weights;
  }

  /** A missing cell adds neither score nor information. */
  private void addScores(int series) {
    int group = panel.groupOf(series);
    int expansion = panel.spec().recessionRegimes();
    int inRecession = dims.constantHistory(expansion - 1);
    int inExpansion = dims.constantHistory(expansion);
    for (int t = 0; t < panel.periods(); t++) {
      double gap =
          likelihood.residual(parameters, series, t, inRecession)
              - likelihood.residual(parameters, series, t, inExpansion);
      if (Double.isNaN(gap)) {
        continue;
      }
      for (int s = 0; s < dims.regimes(); s++) {
        double scaledGap = smoothed[s][t] * gap / parameters.variance[s][series];
        scores[group][t] +=
            scaledGap * likelihood.residual(parameters, series, t, laggedHistory[t] + s);
        information[group] += scaledGap * gap / panel.periods();
      }
    }
  }

  private int likeliestRegime(int period) {
    int best = 0;
    for (int s = 1; s < smoothed.length; s++) {
      best = smoothed[s][period] > smoothed[best][period] ? s : best;
    }
    return best;
  }

  private static double cappedRatio(double information, double variance) {
    return variance > information ? information / variance : 1;
  }

  /** Newey and West's estimate: autocovariances to {@code lags} under the Bartlett kernel. */
  private static double longRunVariance(double[] values, int lags) {
    double mean = Rows.mean(values);
    double sum = 0;
    for (int lag = 0; lag <= lags; lag++) {
      double kernel = lag == 0 ? 1 : 2 * (1 - lag / (lags + 1.0));
      for (int t = lag; t < values.length; t++) {
        sum += kernel * (values[t] - mean) * (values[t - lag] - mean);
      }
    }
    return sum / values.length;
  }
}
