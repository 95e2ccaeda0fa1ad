package dev.turnpoint.system.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.app.internal.pipeline.PipelineOptions.Part;
import dev.turnpoint.bus.internal.service.Service;
import dev.turnpoint.system.fixture.TestPipeline;
import io.micronaut.context.BeanContext;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Which services a process starts. The shared pipeline runs web alone. */
class ServiceSelectionIT extends PublisherSuite {

  @Override
  void configure(PipelineOptions options) {
    options.services(Set.of(Part.WEB));
  }

  @Test
  void webAloneServesThePageAndResults() {
    new Updates(pipeline, "toy").publish("2008-07", 0.25);
    awaitSequence("toy", 1);

    assertThat(running(pipeline)).containsExactly("view");
    assertThat(api.get("models/toy/history").column("firstPrint")).endsWith("0.25");
    assertThat(api.send("PUT", "rules/toy", "{\"model\": \"toy\"}").status()).isEqualTo(201);
    assertThat(api.get("/").status()).isEqualTo(200);
  }

  @Test
  void deliveryAloneHasHealthAndMetricsButNoApi() {
    try (TestPipeline delivery =
        TestPipeline.start(options -> options.services(Set.of(Part.DELIVERY)))) {
      Api other = new Api(delivery);
      assertThat(running(delivery)).containsExactly("delivery");
      assertThat(other.get("/health").status()).isEqualTo(200);
      assertThat(other.get("/prometheus").status()).isEqualTo(200);
      assertThat(other.get("models").problem()).isEqualTo("404");
      assertThat(other.get("/").problem()).isEqualTo("404");
    }
  }

  @Test
  void thePublisherAlsoStartsDeliveryAndWeb() {
    try (TestPipeline publisher = TestPipeline.start(Updates::publisherOnly)) {
      assertThat(running(publisher)).containsExactlyInAnyOrder("publisher", "delivery", "view");
    }
  }

  @Test
  void aReplayStartsOnlyTheSamplerAndThePublisher() {
    try (TestPipeline replay = TestPipeline.start(options -> options.live(false))) {
      assertThat(running(replay)).containsExactlyInAnyOrder("sampler", "publisher");
    }
  }

  private static List<String> running(TestPipeline pipeline) {
    return pipeline.bean(BeanContext.class).getBeansOfType(Service.class).stream()
        .map(Service::name)
        .toList();
  }
}
