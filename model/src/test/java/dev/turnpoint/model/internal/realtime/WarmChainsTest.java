package dev.turnpoint.model.internal.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.internal.draws.DrawReader;
import dev.turnpoint.model.internal.filter.PanelFilter;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.panel.Panel;
import dev.turnpoint.model.internal.realtime.Toy.Step;
import org.junit.jupiter.api.Test;

class WarmChainsTest {
  private static final Period START = Period.month(1998, 1);
  private static final int RELEASES = 300;

  /** The run ends in the first month of a recession, when the answer is in doubt. */
  @Test
  void afterHundredsOfReleasesWarmChainsAgreeWithAColdFit() {
    ModelSpec spec = Toy.model().build();
    Step step = Toy.step(spec, null, Toy.through(START));
    for (int release = 1; release <= RELEASES; release++) {
      step = Toy.step(spec, step, Toy.through(START.plus(release)));
      assertThat(step.settled().coldReason()).as("release %s", release).isEmpty();
    }

    Step cold = Toy.step(spec, null, Toy.through(START.plus(RELEASES)));

    assertThat(cold.settled().nowcast()).isBetween(0.05, 0.95);
    assertAgree(spec, step, cold);
  }

  /** The nowcast to four standard errors, and each of the hundreds of smoothed values to five. */
  static void assertAgree(ModelSpec spec, Step warm, Step cold) {
    double error =
        Math.hypot(warm.settled().fit().monteCarloError(), cold.settled().fit().monteCarloError());
    assertThat(error).isLessThan(0.02);
    assertThat(warm.settled().nowcast()).isCloseTo(cold.settled().nowcast(), within(4 * error));
    double[][] warmDraws = smoothedByDraw(spec, warm.contents());
    double[][] coldDraws = smoothedByDraw(spec, cold.contents());
    double[] smoothed = cold.settled().fit().smoothed();
    for (int t = 0; t < smoothed.length; t++) {
      double variance =
          (Rows.variance(warmDraws[t]) + Rows.variance(coldDraws[t])) / warmDraws[t].length;
      assertThat(warm.settled().fit().smoothed()[t])
          .isCloseTo(smoothed[t], within(5 * Math.sqrt(variance)));
    }
  }

  /** [period][draw]. */
  private static double[][] smoothedByDraw(ModelSpec spec, ModelState state) {
    Panel panel = Panel.prepare(spec, state.data());
    PanelFilter panelFilter = new PanelFilter(panel, state.fitted().weights(panel));
    DrawReader draws = state.fitted().draws().over(panel);
    double[][] values = new double[panel.periods()][draws.size()];
    for (int d = 0; d < draws.size(); d++) {
      double[] smoothed = panelFilter.run(draws.get(d)).smoothed()[0];
      for (int t = 0; t < smoothed.length; t++) {
        values[t][d] = smoothed[t];
      }
    }
    return values;
  }
}
