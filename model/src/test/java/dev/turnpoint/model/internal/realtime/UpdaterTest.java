package dev.turnpoint.model.internal.realtime;

import static dev.turnpoint.model.Update.Kind.FILTER;
import static dev.turnpoint.model.Update.Kind.REESTIMATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.turnpoint.model.Estimator;
import dev.turnpoint.model.Explanation;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.NowcastState;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Reestimation;
import dev.turnpoint.model.Sampling;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.TurningPoint;
import dev.turnpoint.model.Update;
import dev.turnpoint.model.UpdateMode;
import dev.turnpoint.model.internal.realtime.Toy.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UpdaterTest {
  private static final ModelSpec SPEC = Toy.model().build();
  private static final Step FIRST = Toy.step(SPEC, null, Toy.through("2003-05"));

  @Test
  void theFirstFitIsColdAndHasNoChange() {
    Update update = FIRST.settled();

    assertThat(FIRST.updates()).extracting(Update::kind).containsExactly(REESTIMATE);
    assertThat(update.coldReason().orElseThrow()).contains("first fit");
    assertThat(update.explanation()).isEmpty();
    assertThat(update.period()).isEqualTo(Period.month(2003, 5));
    assertThat(update.nowcast()).isGreaterThan(0.9);
    assertThat(update.fit().turningPoints())
        .extracting(TurningPoint::peak)
        .containsExactly(true, false, true, false, true, false, true, false, true);
  }

  @Test
  void aLaterReleaseIsFilteredAndThenReestimatedWarm() {
    Step next = Toy.step(SPEC, FIRST, Toy.through("2003-06"));

    assertThat(next.updates())
        .extracting(Update::kind, Update::settled, Update::coldReason)
        .containsExactly(
            tuple(FILTER, false, Optional.empty()), tuple(REESTIMATE, true, Optional.empty()));
    assertThat(next.first().fit().parameters()).isEqualTo(FIRST.settled().fit().parameters());
    assertThat(next.settled().fit().parameters())
        .isNotEmpty()
        .isNotEqualTo(FIRST.settled().fit().parameters());
    assertThat(next.settled().fit().crossSection().quantiles()).hasSize(5);
    assertThat(next.settled().fit().diagnostics().draws()).isEqualTo(SPEC.sampling().warmDraws());
  }

  @Test
  void aPolicyOfEveryThirdReleaseSettlesTheOthersByFiltering() {
    assertThat(settledKinds(new Reestimation.Every(3), "06", "07", "08", "09"))
        .containsExactly(FILTER, FILTER, REESTIMATE, FILTER);
  }

  @Test
  void aPolicyOfNewPeriodsOnlyFiltersWithinOne() {
    assertThat(settledKinds(new Reestimation.OnNewPeriod(), "05", "06", "06", "07"))
        .containsExactly(FILTER, REESTIMATE, FILTER, REESTIMATE);
  }

  private static List<Update.Kind> settledKinds(Reestimation policy, String... months) {
    ModelSpec spec = Toy.model().reestimation(policy).build();
    Step step = Toy.step(spec, null, Toy.through("2003-05"));
    List<Update.Kind> kinds = new ArrayList<>();
    for (String month : months) {
      Step stored = new Step(List.of(), NowcastState.fromBytes(step.state().toBytes()));
      step = Toy.step(spec, stored, Toy.through("2003-" + month));
      assertThat(step.settled().settled()).isTrue();
      kinds.add(step.settled().kind());
    }
    return kinds;
  }

  @Test
  void aChangedDefinitionStartsColdAndBooksTheMoveToReestimation() {
    Step next = Toy.step(Toy.model().lags(1).build(), FIRST, Toy.through("2004-06"));

    Explanation change = next.first().explanation().orElseThrow();
    assertThat(next.updates()).hasSize(1);
    assertThat(next.first().coldReason().orElseThrow()).contains("definition changed");
    assertThat(change.reestimation()).isEqualTo(change.total()).isLessThan(-0.5);
  }

  @Test
  void aLongerHorizonKeepsTheChainsAndEveryLaterResult() {
    ModelSpec longer = Toy.model().horizon(6).reestimation(new Reestimation.Every(2)).build();
    List<Update> updates = new ArrayList<>();

    NowcastState state =
        Estimator.of(longer)
            .update(FIRST.state(), Toy.through("2003-05"), UpdateMode.FILTER_ONLY, updates::add);

    assertThat(updates)
        .extracting(Update::kind, Update::settled, Update::nowcast)
        .containsExactly(tuple(FILTER, true, FIRST.settled().nowcast()));
    assertThat(updates.get(0).fit().forecast().horizons()).hasSize(6);
    assertThat(state.toBytes()).isEqualTo(FIRST.state().toBytes());
  }

  @Test
  void aForcedColdStartGivesWhatAFirstFitWould() {
    List<Update> updates = new ArrayList<>();
    NowcastState later = Toy.step(SPEC, FIRST, Toy.through("2003-09")).state();

    NowcastState state =
        Estimator.of(SPEC)
            .update(later, Toy.through("2003-05"), UpdateMode.COLD_START, updates::add);

    assertThat(updates)
        .extracting(Update::coldReason)
        .containsExactly(Optional.of("A fresh start was requested."));
    assertThat(state.toBytes()).isEqualTo(FIRST.state().toBytes());
  }

  @Test
  void warmChainsThatFailTheirDiagnosticsAreReplacedByColdOnes() {
    ModelSpec spec = Toy.model().sampling(new Sampling(2, 1000, 300, 1, 10, 10, 100)).build();

    Update update = secondResult(spec);

    assertThat(update.coldReason().orElseThrow()).contains("warm chains did not converge");
    assertThat(update.fit().diagnostics().converged()).isTrue();
  }

  @Test
  void chainsThatHadNotConvergedAreNotContinued() {
    Update update = secondResult(Toy.model().sampling(SPEC.sampling().withRun(2, 10, 10)).build());

    assertThat(update.coldReason().orElseThrow()).contains("previous estimation had not converged");
    assertThat(update.fit().warnings()).anyMatch(warning -> warning.contains("not converged"));
  }

  private static Update secondResult(ModelSpec spec) {
    Step first = Toy.step(spec, null, Toy.through("2003-05"));
    return Toy.step(spec, first, Toy.through("2003-06")).settled();
  }

  @Test
  void neitherThreadsNorStorageNorTheOrderOfTheDataChangeAResult() {
    List<Series> data = Toy.through("2004-01");
    Step direct = Toy.step(SPEC, FIRST, data);
    List<Series> reversed = new ArrayList<>();
    data.forEach(series -> reversed.add(0, series));
    List<Update> updates = new ArrayList<>();

    NowcastState stored = NowcastState.fromBytes(FIRST.state().toBytes());
    Estimator.of(SPEC).withThreads(3).update(stored, reversed, UpdateMode.SCHEDULED, updates::add);

    assertThat(updates).map(Toy::said).isEqualTo(direct.updates().stream().map(Toy::said).toList());
  }

  @Test
  void anotherSeedGivesOtherDraws() {
    ModelSpec spec = Toy.model().sampling(SPEC.sampling().withSeed(2)).build();

    assertThat(Toy.step(spec, null, Toy.through("2003-05")).settled().nowcast())
        .isNotEqualTo(FIRST.settled().nowcast());
  }

  @Test
  void unusableDataIsRefusedBeforeAnyUpdate() {
    List<Update> updates = new ArrayList<>();

    assertThatThrownBy(
            () ->
                Estimator.of(SPEC)
                    .update(
                        FIRST.state(), Toy.through("1980-03"), UpdateMode.SCHEDULED, updates::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no series that it can use");
    assertThat(updates).isEmpty();
  }
}
