package dev.turnpoint.model.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergenceTest {
  private static final int CHAINS = 4;
  private static final int DRAWS = 10_001;

  /** Stationary AR(1) chains of unit variance. */
  private static double[][] chains(double persistence) {
    Random random = new Random(1);
    double[][] chains = new double[CHAINS][DRAWS];
    for (double[] chain : chains) {
      chain[0] = random.nextGaussian();
      for (int t = 1; t < DRAWS; t++) {
        chain[t] =
            persistence * chain[t - 1]
                + Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
      }
    }
    return chains;
  }

  private static Convergence.Mixing judge(double[][] chains) {
    return Convergence.of(chains, new NormalScores(CHAINS, DRAWS));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9})
  void theEffectiveSizeOfAnAutoregressionIsItsKnownShareOfTheDraws(double persistence) {
    double[][] chains = chains(persistence);
    double expected = CHAINS * DRAWS * (1 - persistence) / (1 + persistence);

    assertThat(judge(chains).rhat()).isLessThan(1.01);
    assertThat(judge(chains).effectiveSampleSize()).isCloseTo(expected, withinPercentage(15));
    assertThat(Convergence.standardError(chains))
        .isCloseTo(1 / Math.sqrt(expected), withinPercentage(10));
  }

  @Test
  void aShiftedChainAWiderChainAndACommonDriftAreEachCaught() {
    double[][] shifted = chains(0);
    double[][] wider = chains(0);
    double[][] drifting = chains(0);
    for (int t = 0; t < DRAWS; t++) {
      shifted[0][t] += 1;
      wider[0][t] *= 3;
      for (double[] chain : drifting) {
        chain[t] += 2.0 * t / DRAWS;
      }
    }

    assertThat(judge(shifted).rhat()).isGreaterThan(1.05);
    assertThat(judge(wider).rhat()).isGreaterThan(1.05);
    assertThat(judge(drifting).rhat()).isGreaterThan(1.05);
  }

  @Test
  void ranksMakeTheEffectiveSizeBlindToHeavyTails() {
    double[][] chains = chains(0.5);
    double[][] stretched =
        Arrays.stream(chains)
            .map(chain -> Arrays.stream(chain).map(x -> Math.sinh(9 * x)).toArray())
            .toArray(double[][]::new);

    assertThat(judge(stretched).effectiveSampleSize())
        .isCloseTo(judge(chains).effectiveSampleSize(), withinPercentage(1e-3));
  }

  @Test
  void constantChainsAgreeOnlyIfTheyAreEqual() {
    double[][] chains = new double[CHAINS][DRAWS];
    assertThat(judge(chains).rhat()).isEqualTo(1);
    assertThat(Convergence.standardError(chains)).isZero();

    Arrays.fill(chains[0], 1);
    assertThat(judge(chains).rhat()).isFinite().isGreaterThan(10);
  }
}
