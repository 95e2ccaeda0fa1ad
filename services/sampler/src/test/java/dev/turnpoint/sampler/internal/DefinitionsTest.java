package dev.turnpoint.sampler.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.NowcastState;
import dev.turnpoint.model.Update;
import dev.turnpoint.sampler.internal.state.Job;
import dev.turnpoint.sampler.internal.worker.UpdateFunction;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.schemas.internal.Retraction;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What adding, changing and removing a model does to its results. */
class DefinitionsTest {
  private final CountDownLatch slowMayEnd = new CountDownLatch(1);
  private final SamplerDriver sampler = new SamplerDriver(this::holdingTheSlowModel);

  @AfterEach
  void close() {
    sampler.close();
  }

  @Test
  void aModelAddedLaterIsFittedOnTheDataHeld() {
    sampler.publish(Economy.release("2007-12"));
    sampler.publish(Economy.release("2008-01"));
    sampler.define("toy");

    assertThat(sampler.finish())
        .extracting(it -> it.getProbability().getPeriod(), Posterior::getRedefinition)
        .containsExactly(tuple("2008-01", false));
  }

  @Test
  void clippingStartsColdAndACommentChangesNothing() {
    fitted("toy");

    sampler.define("toy", "# a comment");
    sampler.define("toy", "clip: 4");

    assertThat(sampler.finish())
        .extracting(it -> it.getProbability().getColdReason(), Posterior::getRedefinition)
        .containsExactly(tuple("The model's definition changed.", true));
  }

  @Test
  void aLongerHorizonKeepsTheChainsSoLaterNowcastsAreThoseOfAnUnchangedModel() {
    sampler.define("unchanged");
    double before = fitted("toy").get(0).getProbability().getNowcast();

    sampler.define("toy", "horizon: 24");
    assertThat(sampler.finish())
        .extracting(
            Posterior::getRedefinition,
            it -> it.getProbability().getSettled(),
            it -> it.getProbability().getStart(),
            it -> it.getProbability().getNowcast(),
            it -> it.getForecast().getHorizons().size())
        .containsExactly(tuple(true, true, ChainStart.WARM, before, 24));
    sampler.publish(Economy.release("2008-01"));

    List<Posterior> next = sampler.finish();
    assertThat(nowcasts(next, "toy")).hasSize(2).isEqualTo(nowcasts(next, "unchanged"));
  }

  @Test
  void aBrokenFileIsRejectedAndTheOldOneStaysInForce() {
    fitted("toy");

    sampler.define("toy", "horizn: 3");
    sampler.publish(Economy.release("2008-01"));

    assertThat(sampler.finish())
        .map(it -> it.getProbability().getStart())
        .containsExactly(ChainStart.WARM, ChainStart.WARM);
    assertThat(sampler.read(Topics.REJECTED))
        .singleElement()
        .satisfies(it -> assertThat(it.getReason()).contains("Did you mean 'horizon'"));
  }

  @Test
  void aRemovedModelIsRetractedAndLosesItsGaugesAndItsChains() {
    fitted("toy");
    assertThat(
            sampler.metrics.get("turnpoint.sampler.converged").tag("model", "toy").gauge().value())
        .isEqualTo(1);

    sampler.sendBytes(Topics.MODELS, "toy", null);
    assertThat(sampler.finish())
        .map(Posterior::getRetraction)
        .containsExactly(new Retraction(null, null, true));
    assertThat(sampler.metrics.find("turnpoint.sampler.converged").gauge()).isNull();
    sampler.define("toy");

    assertThat(sampler.finish())
        .extracting(Posterior::getSequence, it -> it.getProbability().getStart())
        .containsExactly(tuple(2L, ChainStart.COLD));
  }

  @Test
  void aSlowFitHoldsUpItsOwnLaterJobsAndNoOtherModel() {
    sampler.define("slow");
    sampler.define("quick");
    sampler.publish(Economy.release("2007-12"));
    sampler.publish(Economy.release("2008-01"));

    sampler.runUntil(() -> sampler.waitingJobs() == 2);
    assertThat(sampler.read(Topics.POSTERIORS))
        .map(Posterior::getModel)
        .containsExactly("quick", "quick", "quick");
    slowMayEnd.countDown();

    assertThat(sampler.finish())
        .extracting(Posterior::getModel, Posterior::getSequence)
        .containsExactly(tuple("slow", 1L), tuple("slow", 2L), tuple("slow", 3L));
  }

  private List<Posterior> fitted(String model) {
    sampler.define(model);
    sampler.publish(Economy.release("2007-12"));
    return sampler.finish();
  }

  private static List<Double> nowcasts(List<Posterior> records, String model) {
    return records.stream()
        .filter(it -> it.getModel().equals(model))
        .map(it -> it.getProbability().getNowcast())
        .toList();
  }

  private NowcastState holdingTheSlowModel(
      ModelSpec spec, NowcastState previous, Job job, Consumer<Update> sink, int threads) {
    try {
      if (spec.name().equals("slow")) {
        slowMayEnd.await();
      }
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
    return UpdateFunction.ESTIMATOR.run(spec, previous, job, sink, threads);
  }
}
