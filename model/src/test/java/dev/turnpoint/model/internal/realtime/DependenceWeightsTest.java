package dev.turnpoint.model.internal.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Group;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Progress;
import dev.turnpoint.model.Sampling;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class DependenceWeightsTest {
  private static final int PERIODS = 2000;

  /** Three standard errors of a Bartlett estimate: 3 sqrt(4/3 * 7 / 2000). */
  private static final Percentage NOISE = withinPercentage(21);

  private final Random random = new Random(3);

  @Test
  void independentSeriesKeepTheirFullWeight() {
    assertThat(weight(Toy.model(), new double[][] {series(0), series(0), series(0)}))
        .isCloseTo(1, NOISE)
        .isLessThanOrEqualTo(1);
  }

  @Test
  void fourCopiesOfASeriesCountAsOne() {
    double[] one = series(0);

    assertThat(weight(Toy.model(), new double[][] {one, one, one, one})).isCloseTo(0.25, NOISE);
  }

  @Test
  void twoGroupsThatRepeatEachOtherCountAsOne() {
    double[][] group = {series(0)};

    assertThat(weight(Toy.model(), group, group)).isCloseTo(0.5, NOISE);
  }

  @Test
  void persistentShocksCountForLessUnlessLagsAccountForThem() {
    double[][] group = {series(0.5)};
    double inflation = 1;
    for (int lag = 1; lag <= 6; lag++) {
      inflation += 2 * (1 - lag / 7.0) * Math.pow(0.5, lag);
    }

    assertThat(weight(Toy.model(), group)).isCloseTo(1 / inflation, NOISE);
    assertThat(weight(Toy.model().lags(1), group)).isCloseTo(1, NOISE);
  }

  @Test
  void aShortHistoryDoesNotHideDependence() {
    double[] one = series(0);
    Arrays.fill(one, 0, PERIODS / 2, Double.NaN);

    assertThat(weight(Toy.model(), new double[][] {one, one}, new double[][] {series(0)}))
        .isCloseTo(0.5, withinPercentage(NOISE.value * Math.sqrt(2)));
  }

  @Test
  void aModelWithoutWeightingIsThePapers() {
    double[] one = series(0);

    assertThat(weight(ModelSpec.builder("toy", Frequency.MONTHLY), new double[][] {one, one}))
        .isEqualTo(1);
  }

  /** Regimes far enough apart for the residuals to be the shocks, which follow an AR(1). */
  private double[] series(double persistence) {
    double[] values = new double[PERIODS];
    double shock = 0;
    for (int t = 0; t < PERIODS; t++) {
      shock = persistence * shock + random.nextGaussian();
      values[t] = (t % 60 < 10 ? -6 : 1) + shock;
    }
    return values;
  }

  /** That of the first group. */
  private static double weight(ModelSpec.Builder model, double[][]... groups) {
    List<Series> data = new ArrayList<>();
    List<Group> definitions = new ArrayList<>();
    for (double[][] group : groups) {
      List<String> names = new ArrayList<>();
      for (double[] values : group) {
        String name = "S" + data.size();
        names.add(name);
        data.add(Series.of(name, Toy.FIRST, values));
      }
      definitions.add(Group.of("G" + definitions.size(), Transform.NONE, names));
    }
    ModelSpec spec =
        model.groups(definitions).sampling(new Sampling(2, 10, 200, 1, 100, 10, 100)).build();
    return Estimation.cold(Panel.prepare(spec, data), 1, Progress.NONE).weights().get(0);
  }
}
