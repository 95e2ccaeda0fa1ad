package dev.turnpoint.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ReleaseArchive;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Publication;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.ReleaseParts;
import dev.turnpoint.releases.internal.Withdrawal;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.Receipt;
import dev.turnpoint.schemas.ReceiptOutcome;
import dev.turnpoint.schemas.ReleasePart;
import dev.turnpoint.schemas.UpdateKind;
import dev.turnpoint.system.fixture.TestPipeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the pipeline promises about releases. Each test has a dataset and a model of its own. */
class ReleaseRulesIT {
  private static TestPipeline pipeline;
  private static int tests;

  private String name;

  @BeforeAll
  static void start() {
    pipeline = TestPipeline.start();
  }

  @AfterAll
  static void stop() {
    pipeline.close();
  }

  @BeforeEach
  void addModel() {
    name = "rules-" + ++tests;
    pipeline.addModel(model(name));
  }

  @Test
  void aReleaseIsFilteredAndThenReestimatedFromWarmChains() {
    settle(release("2007-12"));
    ProbabilityEvent last = settle(release("2008-03"));

    assertThat(results())
        .extracting(
            ProbabilityEvent::getSequence,
            ProbabilityEvent::getPeriod,
            ProbabilityEvent::getUpdate,
            ProbabilityEvent::getStart,
            ProbabilityEvent::getSettled)
        .containsExactly(
            tuple(1L, "2007-12", UpdateKind.REESTIMATE, ChainStart.COLD, true),
            tuple(2L, "2008-03", UpdateKind.FILTER, ChainStart.WARM, false),
            tuple(3L, "2008-03", UpdateKind.REESTIMATE, ChainStart.WARM, true));
    assertThat(results().get(0).getNowcast()).isLessThan(0.1);
    assertThat(last.getNowcast()).isGreaterThan(0.9);
    ForecastEvent forecast =
        pipeline.awaitEvent(
            Topics.FORECASTS, event -> event.getModel().equals(name) && event.getSequence() == 3);
    assertThat(forecast.getHorizons().get(0).getPeriod()).isEqualTo("2008-04");
    assertThat(forecast.getSeries()).hasSize(4);
    assertThat(forecasts())
        .extracting(ForecastEvent::getSettled)
        .containsExactly(true, false, true);
  }

  @Test
  void nothingIsComputedFromPartOfARelease() {
    List<Series> series = new ArrayList<>(Economy.series("2008-03"));
    for (int i = 0; i < 400; i++) {
      series.add(2, Series.of("filler" + i, Period.month(1950, 1), new double[600]));
    }
    Release large = release("2008-03", series);
    List<ReleasePart> parts = new ArrayList<>();
    ReleaseParts.split(large).forEach(parts::add);
    assertThat(parts).hasSize(3);

    List.of(2, 0, 0)
        .forEach(part -> pipeline.bus().publish(Topics.RELEASES, name, parts.get(part)));
    Release between = release("2007-12");
    settle(between);
    assertThat(results()).extracting(ProbabilityEvent::getReleaseId).containsExactly(between.id());

    pipeline.bus().publish(Topics.RELEASES, name, parts.get(1));
    ProbabilityEvent whole = pipeline.awaitSettled(large);
    assertThat(whole.getPeriod()).isEqualTo("2008-03");
    assertThat(whole.getObservedShare()).isEqualTo(1);
  }

  @Test
  void theSameReleaseTwiceChangesNothing() {
    Release release = release("2007-12");
    settle(release);
    pipeline.publish(release);
    awaitReceipt(release, ReceiptOutcome.DUPLICATE);
    settle(release("2008-01"));

    assertThat(results()).filteredOn(event -> event.getReleaseId().equals(release.id())).hasSize(1);
    try (ReleaseArchive archive = new ReleaseLog(pipeline.bus()).archive(name)) {
      assertThat(archive.entries()).hasSize(2);
    }
  }

  @Test
  void aRebasedVintageIsNotSplicedOntoTheOldOne() {
    ProbabilityEvent before = settle(release("2007-12"));
    List<Series> rebased =
        Economy.series("2007-12").stream()
            .map(
                one ->
                    one.withValues(
                        one.first(), Arrays.stream(one.values()).map(v -> 0.9 * v).toArray()))
            .toList();
    settle(release("2008-01", rebased));

    ProbabilityEvent filtered = results().get(1);
    assertThat(filtered.getUpdate()).isEqualTo(UpdateKind.FILTER);
    assertThat(filtered.getNowcast()).isCloseTo(before.getNowcast(), within(1e-9));
  }

  @Test
  void anAmendmentAddsToWhatIsHeld() {
    settle(release("2007-12"));
    Period added = Period.month(2008, 1);
    Series oneValue = Series.of("A", added, Economy.series("2008-01").get(0).at(added));
    ProbabilityEvent event =
        settle(
            Release.of(name, added.plus(1).firstDay(), "a")
                .amendment(true)
                .build(List.of(oneValue)));

    assertThat(event.getPeriod()).isEqualTo("2008-01");
    assertThat(event.getObservedShare()).isEqualTo(0.25);
    assertThat(event.getHistory().getFirstPeriod()).isEqualTo("1990-02");
  }

  @Test
  void aLateReleaseIsArchivedAndOverwritesNothing() {
    Release newer = release("2008-03");
    Release late = release("2007-12");
    settle(newer);
    pipeline.publish(late);
    awaitReceipt(late, ReceiptOutcome.LATE);

    assertThat(settle(release("2008-04")).getChange().getPreviousPeriod()).isEqualTo("2008-03");
    assertThat(results()).extracting(ProbabilityEvent::getReleaseId).doesNotContain(late.id());
    try (ReleaseArchive archive = new ReleaseLog(pipeline.bus()).archive(name)) {
      assertThat(archive.vintages().subList(0, 2)).map(archive::read).containsExactly(late, newer);
    }
  }

  @Test
  void aWithdrawalCorrectsTheResults() {
    ProbabilityEvent right = settle(release("2007-12"));
    Release wrong = release("2008-03");
    settle(wrong);
    ProbabilityEvent corrected =
        settle(new ReleaseLog(pipeline.bus()).withdrawal(name, wrong.id()));

    assertThat(corrected.getWithdrawnReleaseId()).isEqualTo(wrong.id());
    assertThat(forecasts())
        .last()
        .extracting(ForecastEvent::getWithdrawnReleaseId)
        .isEqualTo(wrong.id());
    assertThat(corrected.getPeriod()).isEqualTo("2007-12");
    assertThat(corrected.getReleased()).isEqualTo(right.getReleased());
    assertThat(corrected.getStart()).isEqualTo(ChainStart.COLD);
    assertThat(corrected.getNowcast()).isCloseTo(right.getNowcast(), within(0.01));
    // An earlier release than the withdrawn one is no longer late.
    assertThat(settle(release("2008-01")).getPeriod()).isEqualTo("2008-01");
  }

  @Test
  void aWithdrawalThatAnotherReleaseOvertookIsRefused() {
    Release wrong = release("2007-12");
    settle(wrong);
    Withdrawal overtaken = new ReleaseLog(pipeline.bus()).withdrawal(name, wrong.id());
    settle(release("2008-01"));
    pipeline.publish(overtaken);

    awaitReceipt(overtaken, ReceiptOutcome.REFUSED);
    try (ReleaseArchive archive = new ReleaseLog(pipeline.bus()).archive(name)) {
      assertThat(archive.vintages()).hasSize(2);
    }
  }

  @Test
  void aChangedDefinitionStartsColdAndAnUnchangedOneDoesNothing() {
    settle(release("2007-12"));
    pipeline.addModel("# a comment\n" + model(name));
    pipeline.addModel(model(name).replace("lags: 0", "lags: 1"));

    ProbabilityEvent refit =
        pipeline.awaitEvent(
            Topics.PROBABILITIES,
            event -> event.getModel().equals(name) && event.getSequence() == 2);
    assertThat(refit.getStart()).isEqualTo(ChainStart.COLD);
    assertThat(refit.getColdReason()).containsIgnoringCase("definition");
  }

  @Test
  void aRemovedModelGetsNoMoreReleases() {
    settle(release("2007-12"));
    new ModelCatalog(pipeline.bus()).remove(name);
    Release unread = release("2008-01");
    pipeline.publish(unread);
    assertThat(awaitReceipt(unread, ReceiptOutcome.APPLIED).getModels()).isZero();

    pipeline.addModel(model(name));
    ProbabilityEvent again = pipeline.awaitSettled(unread);
    assertThat(again.getStart()).isEqualTo(ChainStart.COLD);
    assertThat(again.getSequence()).isEqualTo(2);
  }

  private static String model(String name) {
    return Economy.model(name).replace("dataset: toy", "dataset: " + name);
  }

  private Release release(String lastMonth) {
    return release(lastMonth, Economy.series(lastMonth));
  }

  private Release release(String lastMonth, List<Series> series) {
    return Release.of(name, Period.parse(lastMonth).plus(1).lastDay(), lastMonth).build(series);
  }

  private ProbabilityEvent settle(Publication publication) {
    pipeline.publish(publication);
    return pipeline.awaitSettled(publication);
  }

  private Receipt awaitReceipt(Publication publication, ReceiptOutcome outcome) {
    return pipeline.awaitEvent(
        Topics.RECEIPTS,
        receipt ->
            receipt.getReleaseId().equals(publication.id()) && receipt.getOutcome() == outcome);
  }

  private List<ForecastEvent> forecasts() {
    return pipeline.events(Topics.FORECASTS).stream()
        .filter(event -> event.getModel().equals(name))
        .toList();
  }

  private List<ProbabilityEvent> results() {
    return pipeline.events(Topics.PROBABILITIES).stream()
        .filter(event -> event.getModel().equals(name))
        .toList();
  }
}
