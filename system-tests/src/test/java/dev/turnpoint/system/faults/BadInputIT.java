package dev.turnpoint.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.app.internal.fixture.Http;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.model.Period;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.ReleaseParts;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ModelDefinition;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.Rejection;
import dev.turnpoint.schemas.ReleasePart;
import dev.turnpoint.system.fixture.RawRecords;
import dev.turnpoint.system.fixture.TestPipeline;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Bad input is set aside with its reason, and the healthy model goes on from its warm chains. */
class BadInputIT {
  private static TestPipeline pipeline;
  private static Period month = Period.month(2005, 1);

  @BeforeAll
  static void start() {
    pipeline = TestPipeline.start();
    pipeline.addModel(Economy.model("healthy"));
    nextResult();
  }

  @AfterEach
  void theHealthyModelIsUnharmed() {
    String previous = month.toString();
    ProbabilityEvent next = nextResult();
    assertThat(next.getStart()).isEqualTo(ChainStart.WARM);
    assertThat(next.getChange().getPreviousPeriod()).isEqualTo(previous);
  }

  @AfterAll
  static void stop() {
    pipeline.close();
  }

  @Test
  void aRecordThatIsNotAvro() {
    RawRecords.send(pipeline.bus(), Topics.RELEASES, "toy", "period,A\n2020-01,1".getBytes(UTF_8));
    assertThat(rejectionFor("wire format").getSource()).contains("releases offset");
    assertThat(Http.get(pipeline.http(), "/prometheus").body())
        .containsPattern("turnpoint_rejections_total\\{stage=\"sampler\"} [1-9]");
  }

  @Test
  void aRecordWithAnUnknownSchemaId() {
    RawRecords.send(pipeline.bus(), Topics.RELEASES, "toy", new byte[] {0, 0, 0, 0x30, 0x39, 2});
    assertThat(rejectionFor("id 12345").getSource()).contains("releases offset");
  }

  @Test
  void aReleaseWithAnImpossiblePeriod() {
    ReleasePart part = ReleaseParts.split(Economy.release("2019-12")).iterator().next();
    part.getSeries().get(3).setFirstPeriod("1990-13");
    pipeline.bus().publish(Topics.RELEASES, "toy", part);
    assertThat(rejectionFor("'1990-13' is not a period").getReleaseId()).isEqualTo(part.getId());
  }

  @Test
  void aBrokenDefinitionLeavesTheOldOneInForce() {
    String misspelt = Economy.model("healthy").replace("lags:", "lgas:");
    pipeline.bus().publish(Topics.MODELS, "healthy", new ModelDefinition("healthy", misspelt));
    assertThat(rejectionFor("lgas").getReason()).contains("lags");
  }

  @Test
  void aModelThatCannotBeFitted() {
    pipeline.addModel(Economy.model("too-early") + "from: 2030-01\n");
    Rejection rejection = rejectionFor("could not be fitted");
    assertThat(rejection.getModel()).isEqualTo("too-early");
    assertThat(rejection.getReason()).contains("2030-01").doesNotContain("unexpected");
  }

  private static Rejection rejectionFor(String words) {
    return pipeline.awaitEvent(Topics.REJECTED, rejection -> rejection.getReason().contains(words));
  }

  private static ProbabilityEvent nextResult() {
    month = month.plus(1);
    Release release = Economy.release(month.toString());
    pipeline.publish(release);
    return pipeline.awaitSettled(release);
  }
}
