package dev.turnpoint.system.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.service.LocalState;
import dev.turnpoint.system.fixture.TestPipeline;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

/** What a publisher keeps of its read model between runs. */
class ReadModelRestartIT extends PublisherSuite {

  /** Kafka's copy of the first result is deleted, so only the checkpoint can know of it. */
  @Test
  void goesOnFromItsOwnCheckpointAndIgnoresAnotherTopics() throws Exception {
    Updates toy = new Updates(pipeline, "toy");
    toy.publish("2008-07", 0.25);
    toy.publish("2008-08", 0.5);
    pipeline.awaitEvent(Topics.PROBABILITIES, event -> event.getSequence() == 2);
    awaitSequence("toy", 2);
    TopicPartition posteriors = new TopicPartition(pipeline.bus().name(Topics.POSTERIORS), 0);
    pipeline
        .bus()
        .admin()
        .deleteRecords(Map.of(posteriors, RecordsToDelete.beforeOffset(1)))
        .all()
        .get();

    pipeline.restart();
    toy.publish("2008-09", 0.75);
    awaitSequence("toy", 3);
    assertThat(api.get("models/toy/nowcasts").column("nowcast"))
        .containsExactly("0.25", "0.5", "0.75");
    assertThat(api.get("models/toy/history?asOf=2008-08-31").problem()).isEqualTo("410 asOf");

    try (TestPipeline other = TestPipeline.start(Updates::publisherOnly)) {
      Updates namesake = new Updates(other, "toy");
      namesake.publish("2008-07", 0.125);
      namesake.publish("2008-08", 0.375);
      Path target = checkpoint(other);
      other.close();
      Files.copy(checkpoint(pipeline), target, StandardCopyOption.REPLACE_EXISTING);
      other.restart();
      assertThat(new Api(other).get("models/toy/nowcasts").column("nowcast"))
          .containsExactly("0.125", "0.375");
    }
  }

  private static Path checkpoint(TestPipeline pipeline) {
    return pipeline
        .bean(LocalState.class)
        .directory()
        .resolve(pipeline.bus().name(Topics.POSTERIORS) + ".index");
  }
}
