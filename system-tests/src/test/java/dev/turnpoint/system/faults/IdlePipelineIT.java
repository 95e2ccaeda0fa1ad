package dev.turnpoint.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.turnpoint.app.internal.embedded.EmbeddedBroker;
import dev.turnpoint.app.internal.embedded.Ports;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.fixture.Scratch;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.SharedCluster;
import dev.turnpoint.system.fixture.TestPipeline;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Releases come a month apart, and by default Kafka forgets an idle producer after a week. */
@Tag("processes")
class IdlePipelineIT {
  private static final Map<String, String> FORGETFUL =
      Map.of(
          "transactional.id.expiration.ms", "6000",
          "transaction.remove.expired.transaction.cleanup.interval.ms", "500",
          "producer.id.expiration.ms", "3000",
          "producer.id.expiration.check.interval.ms", "500");

  @Test
  void aReleaseAfterTheBrokerHasForgottenTheProducersGivesEachResultOnce() {
    BusSettings shared = SharedCluster.fresh();
    int port = Ports.free();
    BusSettings settings =
        new BusSettings("127.0.0.1:" + port, shared.registry(), shared.prefix(), Map.of());
    try (EmbeddedBroker broker =
            EmbeddedBroker.start(Scratch.folder("forgetful"), port, FORGETFUL);
        TestPipeline pipeline = TestPipeline.start(options -> options.external(settings))) {
      pipeline.addModel(Economy.model("toy"));
      Release before = Economy.release("2005-01");
      pipeline.publish(before);
      pipeline.awaitSettled(before);
      await()
          .atMost(Events.TIMEOUT)
          .until(() -> pipeline.bus().admin().listTransactions().all().get().isEmpty());

      Release after = Economy.release("2005-02");
      pipeline.publish(after);
      assertThat(pipeline.awaitSettled(after).getStart()).isEqualTo(ChainStart.WARM);
      assertThat(pipeline.events(Topics.PROBABILITIES))
          .extracting(ProbabilityEvent::getSequence)
          .containsExactly(1L, 2L, 3L);
    }
  }
}
