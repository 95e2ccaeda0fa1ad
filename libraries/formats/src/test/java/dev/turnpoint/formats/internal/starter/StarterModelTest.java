package dev.turnpoint.formats.internal.starter;

import static dev.turnpoint.formats.internal.data.Samples.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.formats.ModelFile;
import dev.turnpoint.model.Group.Member;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StarterModelTest {
  private final Random random = new Random(7);

  @Test
  void suggestsATransformAndASignForEachKindOfSeries() {
    ModelSpec model =
        suggest(
            level("output", 100, 1),
            level("jobs: \"all\" #1", 5000, 50),
            level("null", 100, 1),
            level("failures", 400, -4),
            level("idle share", 15, -0.1),
            series("growth", "2000-01", growth(1)),
            series("flat", "2000-01", new double[120]));

    assertThat(model.groups().stream().flatMap(group -> group.members().stream()))
        .containsExactlyInAnyOrder(
            new Member("output", Transform.LOG_DIFF, false),
            new Member("jobs: \"all\" #1", Transform.LOG_DIFF, false),
            new Member("null", Transform.LOG_DIFF, false),
            new Member("failures", Transform.LOG_DIFF, true),
            new Member("idle share", Transform.DIFF, true),
            new Member("growth", Transform.NONE, false));
  }

  @Test
  void knowsUnemploymentRisesInARecessionEvenInTheMajority() {
    ModelSpec model =
        suggest(level("UNRATE", 400, -4), level("claims", 400, -4), level("output", 100, 1));

    assertThat(model.groups().get(0).members())
        .extracting(Member::inverted)
        .containsExactly(true, true, false);
  }

  @Test
  void keepsThePublishersCode() {
    ModelSpec model = suggest(level("prices", 100, 1).withTransformCode(6));

    assertThat(model.groups().get(0).members().get(0).transform()).isEqualTo(Transform.LOG_DIFF2);
  }

  @Test
  void refusesAPanelTooShortToJudge() {
    assertThatThrownBy(() -> suggest(series("A", "2020-01", 1, 2)))
        .hasMessageContaining("longer panel");
  }

  private static ModelSpec suggest(Series... panel) {
    return ModelFile.parse(StarterModel.yaml("mine", "us", List.of(panel)), "the suggestion");
  }

  private double[] growth(double scale) {
    return IntStream.range(0, 120)
        .mapToDouble(t -> scale * ((t % 40 > 33 ? -1.5 : 0.3) + 0.5 * random.nextGaussian()))
        .toArray();
  }

  private Series level(String name, double start, double scale) {
    double[] values = growth(scale);
    values[0] = start;
    Arrays.parallelPrefix(values, Double::sum);
    return series(name, "2000-01", values);
  }
}
