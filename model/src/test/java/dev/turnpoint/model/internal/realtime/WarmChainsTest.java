package dev.turnpoint.model.internal.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.internal.realtime.Toy.Step;
import java.util.List;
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
      assertThat(step.settled().coldReason()).as("release %s", release).isNull();
    }

    Update warm = step.settled();
    Update cold = Toy.step(spec, null, Toy.through(START.plus(RELEASES))).settled();

    assertThat(cold.nowcast()).isBetween(0.05, 0.95);
    assertAgree(warm, cold);
  }

  static void assertAgree(Update warm, Update cold) {
    double error = Math.hypot(warm.monteCarloError(), cold.monteCarloError());
    assertThat(error).isLessThan(0.02);
    assertThat(warm.nowcast()).isCloseTo(cold.nowcast(), within(4 * error));
    List<Double> smoothed = cold.history().smoothed();
    for (int t = 0; t < smoothed.size(); t++) {
      // Four standard errors, were 100 draws a side to spread a probability by as much as 0.1.
      assertThat(warm.history().smoothed().get(t)).isCloseTo(smoothed.get(t), within(0.057));
    }
  }
}
