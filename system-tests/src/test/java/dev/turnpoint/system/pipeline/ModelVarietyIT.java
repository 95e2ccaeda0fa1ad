package dev.turnpoint.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.NowcastChange;
import dev.turnpoint.schemas.internal.ParameterEstimate;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.system.fixture.TestPipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's other forms of model go through the pipeline as the plain one does. */
class ModelVarietyIT {
  private static TestPipeline pipeline;

  @BeforeAll
  static void start() {
    pipeline = TestPipeline.start();
  }

  @AfterAll
  static void stop() {
    pipeline.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lagged     | monthly   | form: A; lags: 2                 |                         | ar[2]
          intercept  | monthly   | form: B; lags: 4                 |                         | ar[4]
          three      | monthly   | regimes: 3; recession-regimes: 1 |                         | p33
          regression | monthly   | form: B                          | regressors: [{series: X, coefficient: switching}] | beta[X][2]
          summed     | monthly   | aggregate: true                  |                         | mean[1]
          averaged   | quarterly | lags: 0                          |                         | mean[1]
          """)
  void aModelIsFilteredAndReestimated(
      String name, String frequency, String settings, String inGroup, String parameter) {
    pipeline.addModel(
        """
        name: %s
        dataset: %1$s
        frequency: %s
        draws: 1000
        burn-in: 500
        %s
        groups:
          all: {transform: log-diff, series: [A, B, C, D], %s}
        """
            .formatted(
                name, frequency, settings.replace("; ", "\n"), inGroup == null ? "" : inGroup));
    pipeline.publish(release(name, "2007-12"));
    pipeline.publish(release(name, "2008-06"));

    Posterior last =
        pipeline.awaitEvent(
            Topics.POSTERIORS,
            update -> update.getModel().equals(name) && update.getSequence() == 3);
    assertThat(last.getParameters()).extracting(ParameterEstimate::getName).contains(parameter);
    assertThat(last.getProbability().getNowcast()).isGreaterThan(0.5);
    NowcastChange change = last.getProbability().getChange();
    assertThat(change.getPreviousNowcast()).isLessThan(0.5);
    assertThat(
            change.getPeriodPassing()
                + change.getNewObservations()
                + change.getRevisions()
                + change.getReestimation())
        .isCloseTo(change.getTotal(), Offset.offset(1e-12));
  }

  private static Release release(String dataset, String month) {
    Period last = Period.parse(month);
    List<Series> series = new ArrayList<>(Economy.series(month));
    series.add(
        Series.of("X", Period.month(1990, 1), new Random(2).doubles(360, -1, 1).toArray())
            .through(last));
    return Release.of(dataset, last.plus(1).lastDay(), month).build(series);
  }
}
