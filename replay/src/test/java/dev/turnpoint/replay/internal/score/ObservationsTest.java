package dev.turnpoint.replay.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Group;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ObservationsTest {
  @Test
  void anOutcomeKeepsItsSizeAndSignThoughTheModelClipsAndInvertsIt() {
    double[] values = new Random(1).doubles(60).toArray();
    values[59] = 50;
    List<Series> data = List.of(Series.of("U", Period.month(2000, 1), values));
    Group group = new Group("g", List.of(new Group.Member("U", Transform.NONE, true)), List.of());
    ModelSpec model =
        ModelSpec.builder("m", Frequency.MONTHLY).groups(List.of(group)).clip(4).build();

    assertThat(Observations.published(model, data).get("U").at(59)).isEqualTo(50);
    assertThat(Observations.modelled(model, data).get("U").at(59)).isBetween(1.0, 3.0);
  }
}
