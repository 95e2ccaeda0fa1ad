package dev.turnpoint.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.turnpoint.app.internal.embedded.EmbeddedRegistry;
import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.wire.Codec;
import dev.turnpoint.bus.internal.wire.RegistryClient;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.ReleaseParts;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.RawRecords;
import dev.turnpoint.system.fixture.SharedCluster;
import dev.turnpoint.system.fixture.TestPipeline;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class RegistryOutageIT {
  @TempDir Path folder;

  @Test
  void knownSchemasKeepFlowingAndARecordThatNeedsTheRegistryWaitsForIt() throws Exception {
    Path file = folder.resolve("schemas.json");
    EmbeddedRegistry registry = new EmbeddedRegistry(file, 0);
    BusSettings shared = SharedCluster.fresh();
    BusSettings settings =
        new BusSettings(shared.kafka(), registry.address(), shared.prefix(), Map.of());
    try (TestPipeline pipeline = TestPipeline.start(options -> options.external(settings))) {
      pipeline.addModel(Economy.model("toy"));
      Release waiting = Economy.release("2005-02");
      byte[] record = inAnotherSchemaVersion(pipeline, waiting);
      registry.close();

      Release flowing = Economy.release("2005-01");
      pipeline.publish(flowing);
      pipeline.awaitSettled(flowing);
      Cli add = pipeline.cli("model", "add", "us-monthly");
      assertThat(add.exit()).isEqualTo(1);
      assertThat(add.err())
          .contains("schema registry at " + settings.registry(), "does not answer");

      RawRecords.send(pipeline.bus(), Topics.RELEASES, Economy.DATASET, record);
      Path log = SharedCluster.LOGS.resolve("turnpoint.log");
      String message = "tries again: The schema registry at " + settings.registry();
      await().atMost(Events.TIMEOUT).until(() -> Files.readString(log).contains(message));
      registry = new EmbeddedRegistry(file, settings.registry().getPort());

      assertThat(pipeline.awaitSettled(waiting).getStart()).isEqualTo(ChainStart.WARM);
      assertThat(pipeline.events(Topics.PROBABILITIES)).hasSize(3);
      assertThat(pipeline.events(Topics.REJECTED)).isEmpty();
    } finally {
      registry.close();
    }
  }

  /** The same bytes under the id of a schema that differs in a doc, which no service has seen. */
  private static byte[] inAnotherSchemaVersion(TestPipeline pipeline, Release release) {
    Schema other =
        new Schema.Parser()
            .parse(
                Codec.portable(Topics.RELEASES.schema())
                    .toString()
                    .replace("One publication", "A publication"));
    int id =
        new RegistryClient(pipeline.bus().settings().registry(), Map.of())
            .idOf(pipeline.bus().topics().subject(Topics.RELEASES), other);
    byte[] record =
        pipeline.bus().codec(Topics.RELEASES).encode(ReleaseParts.split(release).iterator().next());
    return ByteBuffer.wrap(record).putInt(1, id).array();
  }
}
