package dev.turnpoint.model.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumericTest {
  private static final int DRAWS = 20_000;

  @Test
  void expAndLogAgreeWithStrictMathToAFewLastBits() {
    Random random = new Random(1);
    double worst = 0;
    for (int trial = 0; trial < 100_000; trial++) {
      double x = (random.nextDouble() - 0.5) * Math.pow(10, trial % 7 - 3.0) * 1.4;
      double y = StrictMath.exp(x);
      worst = Math.max(worst, Math.abs(Elementary.exp(x) - y) / Math.ulp(y));
      worst =
          Math.max(
              worst, Math.abs(Elementary.log(y) - StrictMath.log(y)) / Math.ulp(StrictMath.log(y)));
    }
    assertThat(worst).isLessThanOrEqualTo(4);
    assertThat(
            new double[] {
              Elementary.exp(-1e9), Elementary.log(1), Elementary.log(0), Elementary.log(-1)
            })
        .containsExactly(0, 0, Double.NEGATIVE_INFINITY, Double.NaN);
  }

  @Test
  void quantilesMatchASortForAnySizeAndWithTies() {
    Random random = new Random(1);
    double[] levels = {0, 0.05, 0.25, 0.5, 0.5, 0.51, 0.95, 1};
    Percentile reference = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    for (int trial = 0; trial < 600; trial++) {
      double grain = trial % 3 == 0 ? 1 : 1e6;
      double[] values =
          random.doubles(1 + trial / 3, -2, 2).map(value -> Math.rint(value * grain)).toArray();
      double[] expected =
          Arrays.stream(levels)
              .map(level -> reference.evaluate(values, Math.max(1e-20, 100 * level)))
              .toArray();

      assertThat(Quantiles.of(values.clone(), levels)).containsExactly(expected, within(1e-6));
    }
    assertThat(Quantiles.of(new double[0], 0.1, 0.5, 0.9))
        .containsExactly(Double.NaN, Double.NaN, Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 2.5, 95})
  void gammaVariatesHaveTheirDistribution(double shape) {
    Variates random = new Variates(1);
    assertDistributed(() -> random.gamma(shape), x -> Gamma.regularizedGammaP(shape, x));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3, -0.1, 0, 1, 8, 30})
  void truncatedNormalsHaveTheirDistributionFarIntoTheTail(double bound) {
    Variates random = new Variates(1);
    assertDistributed(
        () -> random.negativeNormal(2 * bound, 2),
        x -> Erf.erfc((bound - x / 2) / Math.sqrt(2)) / Erf.erfc(bound / Math.sqrt(2)));
  }

  @Test
  void aMillionDeviationsOutTheTruncatedNormalIsExponential() {
    Variates random = new Variates(1);
    assertDistributed(() -> random.negativeNormal(1e6, 1), x -> Math.exp(1e6 * x));
  }

  /** Kolmogorov's statistic exceeds 2.2 once in 8,000 samples. */
  private static void assertDistributed(DoubleSupplier draw, DoubleUnaryOperator distribution) {
    double[] sorted = DoubleStream.generate(draw).limit(DRAWS).map(distribution).sorted().toArray();
    double largest = 0;
    for (int j = 0; j < DRAWS; j++) {
      largest = Math.max(largest, Math.abs(sorted[j] - (j + 0.5) / DRAWS));
    }
    assertThat(largest * Math.sqrt(DRAWS)).isLessThan(2.2);
  }
}
