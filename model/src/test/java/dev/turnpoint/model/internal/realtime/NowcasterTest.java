package dev.turnpoint.model.internal.realtime;

import static dev.turnpoint.model.internal.realtime.Update.Kind.FILTER;
import static dev.turnpoint.model.internal.realtime.Update.Kind.REESTIMATE;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Reestimation;
import dev.turnpoint.model.Sampling;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.internal.realtime.Toy.Step;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NowcasterTest {
  private static final ModelSpec SPEC = Toy.model().build();
  private static final Step FIRST = Toy.step(SPEC, null, Toy.through("2003-05"));

  @Test
  void theFirstFitIsColdAndHasNoChange() {
    Update update = FIRST.settled();

    assertThat(FIRST.updates()).extracting(Update::kind).containsExactly(REESTIMATE);
    assertThat(update.coldReason()).contains("first fit");
    assertThat(update.change()).isNull();
    assertThat(update.period()).isEqualTo(Period.month(2003, 5));
    assertThat(update.nowcast()).isGreaterThan(0.9);
    assertThat(update.turns())
        .extracting(Turn::peak)
        .containsExactly(true, false, true, false, true, false, true, false, true);
  }

  @Test
  void aLaterReleaseIsFilteredAndThenReestimatedWarm() {
    Step next = Toy.step(SPEC, FIRST, Toy.through("2003-06"));

    assertThat(next.updates())
        .extracting(Update::kind, Update::settled, Update::coldReason)
        .containsExactly(tuple(FILTER, false, null), tuple(REESTIMATE, true, null));
    assertThat(next.first().parameters()).isEmpty();
    assertThat(next.first().crossSection()).isNull();
    assertThat(next.settled().parameters()).isNotEmpty();
    assertThat(next.settled().crossSection()).isNotNull();
    assertThat(next.settled().diagnostics().draws()).isEqualTo(SPEC.sampling().warmDraws());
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

    Change change = requireNonNull(next.first().change());
    assertThat(next.updates()).hasSize(1);
    assertThat(next.first().coldReason()).contains("definition changed");
    assertThat(change.reestimation()).isEqualTo(change.total()).isLessThan(-0.5);
  }

  @Test
  void aForcedColdStartGivesWhatAFirstFitWould() {
    List<Update> updates = new ArrayList<>();
    NowcastState later = Toy.step(SPEC, FIRST, Toy.through("2003-09")).state();

    NowcastState state = Nowcaster.step(SPEC, later, Toy.through("2003-05"), true, updates::add, 1);

    assertThat(updates)
        .extracting(Update::coldReason)
        .containsExactly("A fresh start was requested.");
    assertThat(state.toBytes()).isEqualTo(FIRST.state().toBytes());
  }

  @Test
  void warmChainsThatFailTheirDiagnosticsAreReplacedByColdOnes() {
    ModelSpec spec = Toy.model().sampling(new Sampling(2, 1000, 300, 1, 10, 10, 100)).build();

    Update update = secondResult(spec);

    assertThat(update.coldReason()).contains("warm chains did not converge");
    assertThat(update.diagnostics().converged()).isTrue();
  }

  @Test
  void chainsThatHadNotConvergedAreNotContinued() {
    Update update = secondResult(Toy.model().sampling(SPEC.sampling().withRun(2, 10, 10)).build());

    assertThat(update.coldReason()).contains("previous estimation had not converged");
    assertThat(update.warnings()).anyMatch(warning -> warning.contains("not converged"));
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
    Nowcaster.step(SPEC, stored, reversed, false, updates::add, 3);

    assertThat(updates).isEqualTo(direct.updates());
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
                Nowcaster.step(SPEC, FIRST.state(), Toy.through("1980-03"), false, updates::add, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no series that it can use");
    assertThat(updates).isEmpty();
  }
}
