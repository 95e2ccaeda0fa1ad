package dev.turnpoint.model.internal.posterior;

import dev.turnpoint.model.Forecast;
import dev.turnpoint.model.internal.draws.DrawReader;
import dev.turnpoint.model.internal.filter.PanelFilter;
import dev.turnpoint.model.internal.filter.RegimeFilter;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.numeric.Parallel;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.numeric.Variates;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Regime probabilities and paths under each draw (Qin and Qu, section 3.4). <em>Steps</em> number
 * the last {@link #pastSteps} periods of the sample, then the periods of the horizon.
 */
final class RegimeForecast {
  /** How far back to look for the last values of a series that ends early. */
  private static final int MAX_STALE_PERIODS = 24;

  final int pastSteps;
  final int steps;

  /** [draw][step][regime]: smoothed in the sample, predicted after it. */
  final double[][][] probability;

  /** [draw][repeat][step]: sampled regimes. */
  final int[][][] paths;

  private final Panel panel;
  private final double[] recession;
  private final double[] noRecession;

  RegimeForecast(Panel panel, double[] weights, DrawReader draws, int repeats, Variates random) {
    this.panel = panel;
    int lags = panel.spec().lags();
    int horizon = panel.spec().horizon();
    pastSteps = Math.min(panel.periods(), lags == 0 ? 1 : lags + MAX_STALE_PERIODS);
    steps = pastSteps + horizon;
    probability = new double[draws.size()][steps][panel.spec().regimes()];
    paths = new int[draws.size()][repeats][];
    recession = new double[horizon];
    noRecession = new double[horizon];
    PanelFilter panelFilter = new PanelFilter(panel, draws.zeroForUnknown(weights));
    int[] sample = new int[panel.periods()];
    for (int d = 0; d < draws.size(); d++) {
      Parallel.stopIfInterrupted();
      Parameters parameters = draws.get(d);
      RegimeFilter filter = panelFilter.run(parameters);
      predict(filter.smoothed(), parameters.transition, probability[d]);
      for (int repeat = 0; repeat < repeats; repeat++) {
        filter.samplePath(random, sample);
        int[] path = Arrays.copyOfRange(sample, sample.length - pastSteps, sample.length + horizon);
        for (int step = pastSteps; step < steps; step++) {
          path[step] = random.category(parameters.transition[path[step - 1]]);
        }
        paths[d][repeat] = path;
      }
    }
  }

  List<Forecast.Horizon> horizons() {
    int draws = probability.length;
    return IntStream.range(0, recession.length)
        .mapToObj(
            h -> {
              double then = Math.min(1, recession[h] / draws);
              double within = Math.max(then, 1 - noRecession[h] / draws);
              return new Forecast.Horizon(h + 1, panel.last().plus(h + 1), then, within);
            })
        .toList();
  }

  private void predict(double[][] smoothed, double[][] transition, double[][] out) {
    for (int step = 0; step < pastSteps; step++) {
      for (int s = 0; s < smoothed.length; s++) {
        out[step][s] = smoothed[s][panel.periods() - pastSteps + step];
      }
    }
    RealMatrix matrix = new Array2DRowRealMatrix(transition, false);
    int lowest = panel.spec().recessionRegimes();
    double[] withoutRecession = out[pastSteps - 1];
    for (int h = 0; h < recession.length; h++) {
      out[pastSteps + h] = matrix.preMultiply(out[pastSteps + h - 1]);
      recession[h] += Rows.sum(out[pastSteps + h], 0, lowest);
      withoutRecession = matrix.preMultiply(withoutRecession);
      Arrays.fill(withoutRecession, 0, lowest, 0);
      noRecession[h] += Rows.sum(withoutRecession, 0, transition.length);
    }
  }
}
