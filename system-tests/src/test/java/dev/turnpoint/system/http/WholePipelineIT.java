package dev.turnpoint.system.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.formats.internal.output.EventJson;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.system.fixture.TestPipeline;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The API in front of a real sampler. */
class WholePipelineIT extends PublisherSuite {

  @Override
  void configure(PipelineOptions options) {
    options.services(EnumSet.allOf(PipelineOptions.Part.class));
  }

  @Test
  void everyPublisherGivesWhatTheTopicHoldsUntilItIsWithdrawn() {
    api.send("PUT", "models/toy", Economy.model("toy"));
    addRule("toy");
    Release release = Economy.release("2008-09");
    pipeline.publish(release);
    ProbabilityEvent event = pipeline.awaitSettled(release);
    awaitSequence("toy", event.getSequence());

    try (TestPipeline second =
        TestPipeline.start(
            options -> Updates.publisherOnly(options.external(pipeline.bus().settings())))) {
      for (Api publisher : List.of(api, new Api(second))) {
        assertThat(publisher.get("models/toy/probability").text())
            .isEqualTo(EventJson.of(event).toString());
        assertThat(publisher.get("models/toy/parameters").column("owner")).contains("A", "D");
        assertThat(publisher.get("models/toy/cross-section").column("period")).endsWith("2008-09");
      }
    }

    // Nothing is left to fit, so no correction can follow.
    pipeline.publish(new ReleaseLog(pipeline.bus()).withdrawal(Economy.DATASET, release.id()));
    eventually(() -> assertThat(api.get("models/toy/probability").status()).isEqualTo(404));
    assertThat(api.get("models/toy/nowcasts").column("period")).isEmpty();
    awaitAlerts("toy", "RELEASE", "WITHDRAWAL");
  }

  @Test
  void aRemovedModelClearsItsAlertAndLeavesNothingToItsNamesake() {
    String yaml = Economy.model("gone").replace("dataset: toy", "dataset: gone");
    api.send("PUT", "models/gone", yaml);
    addRule("gone");
    Release release =
        Release.of("gone", Economy.release("2008-09").date(), "a test")
            .build(Economy.series("2008-09"));
    pipeline.publish(release);
    awaitSequence("gone", 1);

    api.send("DELETE", "models/gone", "");
    awaitAlerts("gone", "RELEASE", "MODEL");
    api.send("PUT", "models/gone", yaml);

    awaitSequence("gone", 2);
    assertThat(api.get("models/gone/nowcasts").column("sequence")).containsExactly("2");
  }

  private void addRule(String model) {
    api.send("PUT", "rules/" + model, "{\"model\": \"" + model + "\"}").json();
    eventually(() -> assertThat(pipeline.bus().latest(Topics.ALERT_STATES)).containsKey(model));
  }

  private void awaitAlerts(String rule, String... causes) {
    eventually(
        () -> assertThat(api.get("alerts?rule=" + rule).column("cause")).containsExactly(causes));
  }
}
