package dev.turnpoint.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorTest {
  private static final Sampling SHORT = Sampling.DEFAULT.withRun(4, 500, 500);

  private static Fit fit(ModelSpec.Builder spec, double[]... rows) {
    return Estimator.of(spec.sampling(SHORT).build()).fit(Samples.series(rows));
  }

  @ParameterizedTest
  @CsvSource({
    "1, SWITCHING, A, 0",
    "1, CONSTANT, A, 0",
    "5, SWITCHING, A, 0",
    "3, SWITCHING, A, 1",
    "3, SWITCHING, B, 1"
  })
  void fourLowPeriodsAreTheRecessionForEverySeed(
      int series, Variance variance, Form form, int lags) {
    double[] signal = Samples.spells(1, 20, -2, 4, 1, 20);
    for (int seed = 1; seed <= 10; seed++) {
      Sampling sampling =
          Sampling.DEFAULT.withRun(4, 500, Sampling.DEFAULT.burnIn()).withSeed(seed);
      ModelSpec spec =
          Samples.spec(series).variance(variance).form(form).lags(lags).sampling(sampling).build();
      Fit fit = Estimator.of(spec).fit(Samples.series(Samples.noisy(signal, series, 0.1, seed)));

      assertThat(Arrays.copyOfRange(fit.smoothed(), lags, signal.length))
          .as("seed %d", seed)
          .containsExactly(Samples.spells(0, 20 - lags, 1, 4, 0, 20), within(0.02));
    }
  }

  @ParameterizedTest
  @CsvSource({"A, 0", "A, 2", "B, 1"})
  void aFallOfFortyDeviationsInEverySeriesLeavesEveryResultFinite(Form form, int lags) {
    Fit fit =
        fit(
            Samples.spec(94).form(form).lags(lags),
            Samples.noisy(Samples.spells(0, 40, -40, 1), 94, 1, 1));

    assertSound(fit);
    assertThat(Samples.likely(fit.smoothed())).containsExactly(40);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "8, 0", "8, 1", "94, 0"})
  void aPanelWithNoRecessionSaysSoOrSaysThatItsChainsDisagree(int series, int lags) {
    Fit fit =
        fit(Samples.spec(series).lags(lags), Samples.noisy(Samples.spells(1, 80), series, 0.5, 1));

    assertSound(fit);
    assertThat(fit.warnings())
        .anyMatch(
            warning ->
                warning.startsWith("No period is likely to be a recession")
                    || warning.contains("not converged"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4})
  void dataWithoutNoiseIsFitted(int lags) {
    double[] signal = Samples.twoRecessions();
    Fit fit = fit(Samples.spec(2).lags(lags), signal, signal);

    assertSound(fit);
    assertThat(Samples.likely(fit.smoothed())).isEqualTo(Samples.negative(signal));
  }

  @Test
  void anExplosiveSeriesEndsWithAWarningRatherThanAnEndlessSearch() {
    double[] growing = IntStream.range(0, 80).mapToDouble(t -> Math.pow(1.06, t)).toArray();
    Fit fit = fit(Samples.spec(3).form(Form.B).lags(1), Samples.noisy(growing, 3, 0.01, 1));

    assertSound(fit);
    assertThat(fit.warnings()).anyMatch(warning -> warning.contains("unit root"));
    assertThat(parameter(fit, "ar[1]", "all").upper()).isLessThanOrEqualTo(1);
  }

  private static void assertSound(Fit fit) {
    assertThat(DoubleStream.concat(Arrays.stream(fit.filtered()), Arrays.stream(fit.smoothed())))
        .allMatch(value -> value >= 0 && value <= 1);
    assertThat(
            List.of(fit.diagnostics(), fit.parameters(), fit.forecast(), fit.monteCarloError())
                .toString())
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void threeRegimesComeOutInOrder() {
    double[] signal = Samples.spells(3, 30, 0.5, 15, -3, 8, 0.5, 12, 3, 35, -3, 6, 3, 14);
    Fit fit = fit(Samples.spec(6).regimes(3).recessionRegimes(2), Samples.noisy(signal, 6, 0.8, 1));

    assertThat(Samples.likely(fit.smoothed(1))).isEqualTo(Samples.negative(signal));
    assertThat(Samples.likely(fit.smoothed()))
        .isEqualTo(IntStream.range(0, signal.length).filter(t -> signal[t] < 1).toArray());
    assertThat(parameter(fit, "mean[2]", "y0").mean()).isCloseTo(0.5, within(0.5));
    assertThat(fit.diagnostics().converged()).isTrue();
  }

  @Test
  void fixedSharedAndSwitchingCoefficientsAreRecovered() {
    double[] signal = Samples.spells(1, 100, -2, 40, 1, 100, -2, 30, 1, 30);
    double[][] x = Samples.noisy(Samples.spells(2, signal.length), 3, 1, 2);
    double[][] rows = Samples.noisy(signal, 2, 0.3, 3);
    for (int i = 0; i < rows.length; i++) {
      for (int t = 1; t < signal.length; t++) {
        rows[i][t] +=
            (i + 1) * x[0][t] + 0.5 * x[1][t - 1] + (signal[t] < 0 ? -0.7 : 0.4) * x[2][t];
      }
    }
    List<Series> data = Samples.series(rows[0], rows[1], x[0], x[1], x[2]);
    List<Regressor> regressors =
        List.of(
            new Regressor("y2", Transform.NONE, 0, Regressor.Coefficient.FIXED),
            new Regressor("y3", Transform.NONE, 1, Regressor.Coefficient.SHARED),
            new Regressor("y4", Transform.NONE, 0, Regressor.Coefficient.SWITCHING));
    Group group = new Group("g", Samples.group("g", 0, 2).members(), regressors);

    Fit fit =
        Estimator.of(Samples.spec(2).groups(List.of(group)).sampling(SHORT).build()).fit(data);

    assertThat(Samples.likely(fit.smoothed())).isEqualTo(Samples.negative(signal));
    assertCovers(parameter(fit, "beta[y2]", "y1"), 2);
    assertCovers(parameter(fit, "beta[y3(-1)]", "g"), 0.5);
    assertCovers(parameter(fit, "beta[y4][1]", "y0"), -0.7);
    assertCovers(parameter(fit, "beta[y4][2]", "y0"), 0.4);
  }

  private static void assertCovers(ParameterSummary posterior, double truth) {
    assertThat(posterior.deviation()).isLessThan(0.1);
    assertThat(posterior.mean()).isCloseTo(truth, within(4 * posterior.deviation()));
  }

  @Test
  void componentsSeeARecessionThatTheirSumHides() {
    double[] signal = Samples.twoRecessions();
    double[][] rows = {Samples.noisy(signal, 1, 0.4, 1)[0], Samples.noisy(signal, 1, 15, 2)[0]};

    Fit sum = fit(Samples.spec(2).aggregate(true), rows);

    assertThat(Samples.likely(fit(Samples.spec(2), rows).smoothed()))
        .isEqualTo(Samples.negative(signal));
    assertThat(sum.series()).containsExactly("all");
    assertThat(Samples.likely(sum.smoothed()).length).isLessThan(4);
  }

  @Test
  void derivedQuantitiesFollowFromEachDraw() {
    Fit fit = fit(Samples.spec(1), Samples.noisy(Samples.twoRecessions(), 1, 0.5, 1));
    List<String> names = fit.parameters().stream().map(ParameterSummary::name).toList();
    double[] first = Arrays.stream(fit.draws()).mapToDouble(draws -> draws[0]).toArray();
    double gap = first[names.indexOf("mean[2]")] - first[names.indexOf("mean[1]")];
    double sd = first[names.indexOf("sd[2]")];

    assertThat(fit.draws()[0]).hasSize(SHORT.storedDraws());
    assertThat(first[names.indexOf("duration[1]")])
        .isCloseTo(1 / (1 - first[names.indexOf("p11")]), within(1e-4));
    assertThat(first[names.indexOf("delta[1]")]).isCloseTo(-gap, within(1e-9));
    assertThat(first[names.indexOf("signal-to-noise")]).isCloseTo(gap / (sd * sd), within(1e-9));
    assertThat(first[names.indexOf("standardised-gap")]).isCloseTo(gap / sd, within(1e-9));
  }

  @Test
  void oneSeedGivesOneResultOnAnyNumberOfThreads() {
    List<Series> data = Samples.series(Samples.noisy(Samples.twoRecessions(), 4, 1.5, 1));
    ModelSpec spec = Samples.spec(4).lags(1).sampling(SHORT).build();
    Fit one = Estimator.of(spec).withThreads(1).fit(data);
    Fit three = Estimator.of(spec).withThreads(3).fit(data);

    assertThat(three.smoothed()).isEqualTo(one.smoothed());
    assertThat(three.draws()).isDeepEqualTo(one.draws());
    assertThat(three.diagnostics()).isEqualTo(one.diagnostics());
    assertThat(three.forecast()).isEqualTo(one.forecast());
    assertThat(
            Estimator.of(spec.toBuilder().sampling(SHORT.withSeed(2)).build()).fit(data).smoothed())
        .isNotEqualTo(one.smoothed());
  }

  @Test
  void progressRisesToTheNumberOfSweeps() {
    List<Long> left = new ArrayList<>();
    Estimator.of(Samples.spec(2).sampling(SHORT.withRun(3, 2500, 10)).build())
        .withProgress((done, total) -> left.add(total - done))
        .fit(Samples.series(Samples.noisy(Samples.twoRecessions(), 2, 1, 1)));

    assertThat(left)
        .hasSizeGreaterThan(6)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .endsWith(0L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptStopsAFitThatWouldTakeHours(int threads) {
    Thread caller = Thread.currentThread();
    Estimator endless =
        Estimator.of(Samples.spec(2).sampling(SHORT.withRun(8, 100_000_000, 0)).build())
            .withThreads(threads)
            .withProgress(
                (done, total) -> {
                  if (done == 1000) {
                    caller.interrupt();
                  }
                });

    assertThatThrownBy(
            () -> endless.fit(Samples.series(Samples.noisy(Samples.twoRecessions(), 2, 1, 1))))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static ParameterSummary parameter(Fit fit, String name, String owner) {
    return fit.parameters().stream()
        .filter(one -> one.name().equals(name) && Objects.equals(one.owner(), owner))
        .findFirst()
        .orElseThrow();
  }
}
