package dev.turnpoint.model.internal.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.model.internal.likelihood.Textbook;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StationaryNormalTest {
  @Test
  void stationarityIsJudgedAsByTheRootsOfThePolynomial() {
    Random random = new Random(1);
    int stationary = 0;
    for (int trial = 0; trial < 2000; trial++) {
      double[] phi = random.doubles(1 + trial % 6, -0.9, 0.9).toArray();
      boolean expected = Textbook.hasStableRoots(phi);
      assertThat(StationaryNormal.isStationary(phi.clone()))
          .as(Arrays.toString(phi))
          .isEqualTo(expected);
      stationary += expected ? 1 : 0;
    }
    assertThat(stationary).isBetween(400, 1600);
  }
}
