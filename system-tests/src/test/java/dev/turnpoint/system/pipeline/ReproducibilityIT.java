package dev.turnpoint.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.system.fixture.SharedCluster;
import dev.turnpoint.system.fixture.TestPipeline;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Results follow from the log alone. */
class ReproducibilityIT {
  private static final List<Release> RELEASES =
      Stream.of("2007-11", "2007-12", "2008-01", "2008-02", "2008-03")
          .map(Economy::release)
          .toList();

  private static List<ProbabilityEvent> probabilities;
  private static List<ForecastEvent> forecasts;

  /** Each result here is out before the next release exists, so none can have looked ahead. */
  @BeforeAll
  static void feedOneAtATime() {
    try (TestPipeline pipeline = TestPipeline.start()) {
      pipeline.addModel(Economy.model("toy"));
      for (Release release : RELEASES) {
        pipeline.publish(release);
        pipeline.awaitSettled(release);
      }
      probabilities = pipeline.events(Topics.PROBABILITIES);
      forecasts = pipeline.events(Topics.FORECASTS);
    }
    assertThat(probabilities).hasSize(2 * RELEASES.size() - 1);
  }

  @Test
  void laterReleasesWaitingInTheLogAndMoreThreadsChangeNoResult() {
    BusSettings plain = SharedCluster.fresh();
    BusSettings threaded =
        new BusSettings(
            plain.kafka(), plain.registry(), plain.prefix(), Map.of("num.stream.threads", "2"));
    try (TestPipeline pipeline = TestPipeline.start(options -> options.external(threaded))) {
      pipeline.addModel(Economy.model("toy"));
      RELEASES.forEach(pipeline::publish);
      assertSameResults(pipeline);
    }
  }

  @Test
  void aRestartContinuesTheChainsWarmAndChangesNoResult() {
    try (TestPipeline pipeline = TestPipeline.start()) {
      pipeline.addModel(Economy.model("toy"));
      RELEASES.subList(0, 3).forEach(pipeline::publish);
      pipeline.awaitSettled(RELEASES.get(0));
      pipeline.restart();
      RELEASES.subList(3, 5).forEach(pipeline::publish);

      assertThat(pipeline.awaitSettled(RELEASES.get(3)).getStart()).isEqualTo(ChainStart.WARM);
      assertSameResults(pipeline);
    }
  }

  private static void assertSameResults(TestPipeline pipeline) {
    pipeline.awaitSettled(RELEASES.get(RELEASES.size() - 1));
    assertThat(pipeline.events(Topics.PROBABILITIES)).isEqualTo(probabilities);
    assertThat(pipeline.events(Topics.FORECASTS)).isEqualTo(forecasts);
  }
}
