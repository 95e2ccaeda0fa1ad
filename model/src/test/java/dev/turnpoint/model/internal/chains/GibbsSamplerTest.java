package dev.turnpoint.model.internal.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.turnpoint.model.Form;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.NewerFormatException;
import dev.turnpoint.model.Samples;
import dev.turnpoint.model.Sampling;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Variance;
import dev.turnpoint.model.internal.draws.StoredDraws;
import dev.turnpoint.model.internal.filter.PanelFilter;
import dev.turnpoint.model.internal.gibbs.GibbsChain;
import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.likelihood.Models;
import dev.turnpoint.model.internal.panel.Panel;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GibbsSamplerTest {
  private static final Sampling SHORT = Sampling.DEFAULT.withRun(4, 1000, 500);
  private static final double[][] ROWS = Samples.noisy(Samples.twoRecessions(), 4, 1.6, 1);

  private static Panel panel(List<Series> data) {
    return Panel.prepare(Samples.spec(4).build(), data);
  }

  private static GibbsSampler sampler(Panel panel) {
    return new GibbsSampler(panel, panel.unitWeights(), 1);
  }

  @Test
  void chainsContinueOnAPanelThatGrewAndChangedItsSeries() {
    List<Series> all = Samples.series(ROWS);
    Panel earlier =
        panel(all.subList(0, 3).stream().map(one -> one.through(Samples.FIRST.plus(58))).toList());
    Panel later = panel(all.subList(1, 4));
    ChainCheckpoint checkpoint = sampler(earlier).cold(SHORT).checkpoint();

    PosteriorSample warm = sampler(later).warm(checkpoint, SHORT);

    assertThat(warm.diagnostics().converged()).isTrue();
    assertThat(warm.probabilities().smoothed())
        .containsExactly(sampler(later).cold(SHORT).probabilities().smoothed(), within(0.04));
  }

  @Test
  void aChainThatHadNoRecessionFindsTheFirstOneWhenItComes() {
    double[] signal = Samples.spells(1, 60, -3, 5);
    List<Series> all = Samples.series(Samples.noisy(signal, 4, 1, 2));
    PosteriorSample calm =
        sampler(panel(all.stream().map(one -> one.through(Samples.FIRST.plus(59))).toList()))
            .cold(SHORT);

    PosteriorSample warm = sampler(panel(all)).warm(calm.checkpoint(), SHORT);

    assertThat(Samples.likely(calm.probabilities().smoothed())).isEmpty();
    assertThat(Samples.likely(warm.probabilities().smoothed())).isEqualTo(Samples.negative(signal));
  }

  @Test
  void statesAndDrawsReadBackFromBytesGiveTheSameResults() {
    Panel panel = Panel.prepare(Samples.spec(4).lags(1).build(), Samples.series(ROWS));
    PosteriorSample run = sampler(panel).cold(SHORT);
    double[] weights = panel.unitWeights();

    assertThat(
            sampler(panel)
                .warm(ChainCheckpoint.fromBytes(run.checkpoint().toBytes()), SHORT)
                .probabilities()
                .smoothed())
        .isEqualTo(sampler(panel).warm(run.checkpoint(), SHORT).probabilities().smoothed());
    assertThat(
            PanelFilter.average(panel, weights, StoredDraws.fromBytes(run.draws().toBytes()))
                .filtered())
        .isEqualTo(PanelFilter.average(panel, weights, run.draws()).filtered())
        .containsExactly(run.probabilities().filtered(), within(0.04));
  }

  @Test
  void newerOrTruncatedBytesAreRefused() {
    PosteriorSample run = sampler(panel(Samples.series(ROWS))).cold(SHORT);
    byte[] newer = run.checkpoint().toBytes();
    newer[3]++;
    byte[] draws = run.draws().toBytes();

    assertThatThrownBy(() -> ChainCheckpoint.fromBytes(newer))
        .isInstanceOf(NewerFormatException.class)
        .hasMessageContaining("version 2");
    assertThatThrownBy(() -> StoredDraws.fromBytes(Arrays.copyOf(draws, draws.length - 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void storedDrawsIgnoreASeriesThatTheyLackAndMatchTheRestByName() {
    List<Series> all = Samples.series(ROWS);
    Panel three = panel(all.subList(1, 4));
    StoredDraws draws = sampler(three).cold(SHORT).draws();
    Panel four = panel(all);

    assertThat(draws.covers(four)).isFalse();
    assertThat(PanelFilter.average(four, four.unitWeights(), draws).smoothed())
        .containsExactly(
            PanelFilter.average(three, three.unitWeights(), draws).smoothed(), within(1e-12));
  }

  @Test
  void annealingFreesChainsFromAModeInWhichPlainOnesStay() {
    // The first 20 periods are turbulent, and a regime made of them explains that.
    double[] signal = Samples.spells(1, 50, -1.5, 8, 1, 40, -1.5, 8, 1, 34);
    double[][] rows = Samples.noisy(signal, 60, 1, 3);
    for (double[] row : rows) {
      for (int t = 0; t < 20; t++) {
        row[t] = 1 + 2.2 * (row[t] - 1);
      }
    }
    Panel panel = Panel.prepare(Samples.spec(60).build(), Samples.series(rows));
    int[] bad =
        Arrays.stream(Samples.spells(0, 20, 1, 120)).mapToInt(value -> (int) value).toArray();
    ChainCheckpoint start =
        new ChainCheckpoint(panel.first(), new int[][] {bad, bad}, new long[] {1, 2});

    assertThat(Samples.likely(sampler(panel).warm(start, SHORT).probabilities().smoothed()))
        .contains(0, 10, 19);
    assertThat(Samples.likely(sampler(panel).cold(start, SHORT).probabilities().smoothed()))
        .isEqualTo(Samples.negative(signal));
  }

  @Test
  void annealingKeepsARecessionThatShowsMostlyInTheVariances() {
    double[] signal = Samples.spells(0, 40, -0.5, 8, 0, 60, -0.5, 9, 0, 73);
    for (int seed = 1; seed <= 5; seed++) {
      double[][] rows = Samples.noisy(signal, 120, 1, seed);
      for (double[] row : rows) {
        Arrays.setAll(row, t -> signal[t] < 0 ? 1.4 * row[t] + 0.3 : row[t]);
      }
      Panel panel = Panel.prepare(Samples.spec(120).build(), Samples.series(rows));
      PosteriorSample run = sampler(panel).cold(SHORT.withRun(4, 100, 500).withSeed(seed));

      assertThat(run.diagnostics().pathDisagreement()).isLessThan(0.5);
      assertThat(Samples.likely(run.probabilities().smoothed()))
          .isEqualTo(Samples.negative(signal));
    }
  }

  @Test
  void chainsInDifferentModesAreReportedAsNotConverged() {
    // Each half of the series has its own recession.
    double[] early = Samples.spells(1, 20, -3, 10, 1, 70);
    double[] late = Samples.spells(1, 70, -3, 10, 1, 20);
    double[][] rows = Arrays.copyOf(Samples.noisy(early, 20, 1, 4), 40);
    System.arraycopy(Samples.noisy(late, 20, 1, 5), 0, rows, 20, 20);
    Panel panel =
        Panel.prepare(Samples.spec(40).variance(Variance.CONSTANT).build(), Samples.series(rows));
    int[][] paths = {regimes(early), regimes(late)};

    PosteriorSample run =
        sampler(panel).warm(new ChainCheckpoint(panel.first(), paths, new long[] {1, 2}), SHORT);

    assertThat(run.diagnostics().pathDisagreement()).isGreaterThan(0.9);
    assertThat(run.diagnostics().converged()).isFalse();
    assertThat(run.warnings()).anyMatch(warning -> warning.contains("have not converged"));
  }

  private static int[] regimes(double[] signal) {
    return Arrays.stream(signal).mapToInt(value -> value < 0 ? 0 : 1).toArray();
  }

  /** The bound allows for the few objects that the JVM itself may make while it compiles. */
  @ParameterizedTest
  @CsvSource({"A, 0, 2, false", "A, 2, 3, false", "B, 1, 2, true"})
  void aSweepAllocatesNothing(Form form, int lags, int regimes, boolean regressors) {
    int sweeps = 5000;
    Panel panel = Models.frame(Models.spec(form, lags, regimes, regressors).build());
    DesignMatrix design = new DesignMatrix(panel);
    GibbsChain chain = new GibbsChain(design, panel.spec().priors(), panel.unitWeights(), 1);
    chain.start(StartingPaths.weakest(design));
    ChainRecorder recorder = new ChainRecorder(chain, 2 * sweeps, 100, 1);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    for (int sweep = 0; sweep < 2 * sweeps; sweep++) {
      before = sweep == sweeps ? threads.getCurrentThreadAllocatedBytes() : before;
      chain.sweep();
      recorder.record(chain);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(sweeps);
  }
}
