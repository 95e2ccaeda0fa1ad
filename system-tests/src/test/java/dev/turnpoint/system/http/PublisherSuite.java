package dev.turnpoint.system.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.TestPipeline;
import java.time.Duration;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** Tests that share one publisher with no sampler. Each uses models and rules of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class PublisherSuite {
  TestPipeline pipeline;
  Api api;

  void configure(PipelineOptions options) {}

  @BeforeAll
  void startPublisher() {
    pipeline =
        TestPipeline.start(
            options -> {
              Updates.publisherOnly(options);
              configure(options);
            });
    api = new Api(pipeline);
  }

  @AfterAll
  void stopPublisher() {
    pipeline.close();
  }

  static void eventually(ThrowingRunnable assertion) {
    await().atMost(Events.TIMEOUT).pollDelay(Duration.ZERO).untilAsserted(assertion);
  }

  /** Waits until the API answers with an update. */
  void awaitSequence(String model, long sequence) {
    eventually(
        () ->
            assertThat(api.get("models/" + model + "/nowcasts").column("sequence"))
                .endsWith(String.valueOf(sequence)));
  }
}
