package dev.turnpoint.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.system.fixture.TestPipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the present build to the record of every release. */
class ReleasedSurfaceIT {
  private static TestPipeline pipeline;
  private static Cluster cluster;
  private static HttpProbe http;

  @BeforeAll
  static void start() throws IOException {
    pipeline = TestPipeline.start();
    BusSettings bus = pipeline.bus().settings();
    cluster = new Cluster(bus.kafka(), bus.registry(), bus.prefix());
    http = HttpProbe.afterARelease(pipeline.http());
  }

  @AfterAll
  static void stop() {
    pipeline.close();
  }

  @Test
  void commandsKeepTheirArgumentsAndFlags() throws IOException {
    assertKept("commands.tsv", CommandProbe.commands(), Breaches::ofNames);
  }

  @Test
  void commandsKeepTheirColumns() throws IOException {
    assertKept("command-columns.tsv", OutputProbe.columns(cluster), Breaches::ofColumns);
  }

  @Test
  void routesKeepTheirMethodsAndParameters() throws IOException {
    assertKept("routes.tsv", http.routes(), Breaches::ofNames);
  }

  @Test
  void routesKeepTheirColumns() throws IOException {
    assertKept("route-columns.tsv", http.columns(), Breaches::ofColumns);
  }

  @Test
  void topicsKeepTheirNames() throws Exception {
    assertKept("topics.tsv", TopicProbe.topics(cluster), Breaches::ofNames);
  }

  @Test
  void metricsKeepTheirNamesAndLabels() {
    // A gauge may appear a moment after the event that it describes.
    await()
        .atMost(Duration.ofSeconds(30))
        .pollDelay(Duration.ZERO)
        .untilAsserted(() -> assertKept("metrics.tsv", http.metrics(), Breaches::ofNames));
  }

  private static void assertKept(
      String file, Surface present, BiFunction<Surface, Surface, List<String>> breaches)
      throws IOException {
    for (Path release : Releases.folders()) {
      Surface released = Surface.read(release.resolve(file));
      assertThat(released.entries()).as("What %s of %s records", file, release).isNotEmpty();
      assertThat(breaches.apply(released, present))
          .as("Broken promises of %s; see docs/compatibility.md", release.getFileName())
          .isEmpty();
    }
  }
}
