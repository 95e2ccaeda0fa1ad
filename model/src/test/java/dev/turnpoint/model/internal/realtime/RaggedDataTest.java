package dev.turnpoint.model.internal.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.turnpoint.model.Explanation;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Update;
import dev.turnpoint.model.internal.realtime.Toy.Step;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaggedDataTest {
  private static final ModelSpec SPEC = Toy.model().build();
  private static final Step FIRST = Toy.step(SPEC, null, Toy.through("2003-02"));

  @Test
  void aSeriesThatGoesIsNamedAndItsLossIsARevision() {
    Step next = Toy.step(SPEC, FIRST, Toy.without(Toy.through("2003-02"), List.of("MINES")));

    Explanation change = AttributionTest.addingUp(next.first());
    assertThat(next.settled().fit().absentSeries()).containsExactly("MINES");
    assertThat(next.settled().coldReason()).isEmpty();
    assertThat(change.series()).extracting(Explanation.Contribution::name).containsExactly("MINES");
    assertThat(change.revisions()).isEqualTo(change.total()).isNotZero();
  }

  @Test
  void seriesThatComeCountFromTheReestimationUnderNewWeights() {
    List<Series> data = Toy.through("2003-02");
    Step narrow =
        Toy.step(SPEC, null, Toy.without(data, List.of("CARS", "SHOPS", "MINES", "BANKS")));

    Step wide = Toy.step(SPEC, narrow, data);

    assertThat(wide.first().nowcast()).isEqualTo(narrow.settled().nowcast());
    assertThat(wide.first().fit().warnings()).anyMatch(warning -> warning.contains("new since"));
    assertThat(wide.settled().coldReason()).isEmpty();
    for (int i = 0; i < data.size(); i++) {
      assertThat(wide.contents().fitted().weights().get(i))
          .isCloseTo(FIRST.contents().fitted().weights().get(i), within(0.03));
    }
  }

  @Test
  void historiesThatShrinkAndGrowAgainAreFollowed() {
    Step shrunk = Toy.step(SPEC, FIRST, from(1987, Toy.through("2003-03")));
    Step regrown = Toy.step(SPEC, shrunk, Toy.through("2003-04"));

    assertThat(shrunk.settled().fit().periods().get(0)).isEqualTo(Period.month(1987, 2));
    assertThat(regrown.settled().fit().periods().get(0)).isEqualTo(Period.month(1980, 2));
    WarmChainsTest.assertAgree(SPEC, regrown, Toy.step(SPEC, null, Toy.through("2003-04")));
    shrunk.updates().forEach(AttributionTest::addingUp);
    regrown.updates().forEach(AttributionTest::addingUp);
  }

  @Test
  void aNewestPeriodThatMovesBackIsFirstAskedOfTheOldData() {
    Step next = Toy.step(SPEC, FIRST, Toy.through("2002-06"));

    Explanation change = AttributionTest.addingUp(next.first());
    double[] smoothed = FIRST.settled().fit().smoothed();
    assertThat(next.settled().period()).isEqualTo(Period.month(2002, 6));
    assertThat(change.previousNowcast() + change.periodPassing())
        .isCloseTo(smoothed[smoothed.length - 9], within(1e-12));
    assertThat(change.newObservations()).isZero();
  }

  @Test
  void dataWithNoSeriesOrNoPeriodInCommonStartsCold() {
    Step output = Toy.step(SPEC, null, Toy.without(Toy.through("2003-02"), Toy.JOBS));
    Step late = Toy.step(SPEC, null, from(2000, Toy.through("2020-01")));

    assertThat(
            Toy.step(SPEC, output, Toy.without(Toy.through("2003-02"), Toy.OUTPUT))
                .first()
                .coldReason()
                .orElseThrow())
        .contains("too little in common");
    assertThat(Toy.step(SPEC, late, Toy.through("1995-01")).first().coldReason().orElseThrow())
        .contains("too little in common");
  }

  @Test
  void aHistoryReplacedByLaterPeriodsCountsAsNewObservations() {
    Step next = Toy.step(SPEC, FIRST, from(2005, Toy.through("2025-01")));

    assertThat(AttributionTest.addingUp(next.first()).revisions()).isZero();
  }

  @Test
  void aMostlyUnpublishedPeriodSaysHowLittleWasObserved() {
    List<Series> data =
        Toy.changing(Toy.through("2003-02"), "CARS", old -> Toy.through("2003-03").get(0));

    for (Update update : Toy.step(SPEC, FIRST, data).updates()) {
      assertThat(update.period()).isEqualTo(Period.month(2003, 3));
      assertThat(update.fit().observedShare()).isEqualTo(1 / 6.0);
      assertThat(update.fit().warnings()).anyMatch(it -> it.startsWith("Only 1 of 6 series"));
    }
    assertThat(FIRST.settled().fit().warnings()).isEmpty();
  }

  @Test
  void aMonthNeverPublishedGivesNeitherAZeroNorATwoMonthChange() {
    Step september = Toy.step(SPEC, null, Toy.through("2005-09"));
    List<Series> november = Toy.through("2005-11");
    for (String name : List.of("CARS", "STEEL")) {
      november = Toy.changing(november, name, it -> Toy.scaled(it, "2005-10", Double.NaN));
    }
    List<Series> slumped = Toy.changing(november, "CARS", it -> Toy.scaled(it, "2005-11", 0.5));

    Update update = Toy.step(SPEC, september, november).settled();

    assertThat(update.fit().observedShare()).isEqualTo(4 / 6.0);
    assertThat(update.explanation().orElseThrow().series())
        .extracting(Explanation.Contribution::name)
        .containsExactlyInAnyOrder("FOOD", "SHOPS", "MINES", "BANKS");
    assertThat(Toy.step(SPEC, september, slumped).settled().nowcast()).isEqualTo(update.nowcast());
  }

  @Test
  void aQuarterThatLacksAMonthDoesNotHoldUpLaterOnes() {
    ModelSpec spec = Toy.model(Frequency.QUARTERLY).build();
    Step step = Toy.step(spec, null, Toy.through("2005-09"));

    for (String month : List.of("2005-12", "2006-03", "2006-06")) {
      List<Series> data =
          Toy.changing(Toy.through(month), "CARS", it -> Toy.scaled(it, "2005-10", Double.NaN));
      step = Toy.step(spec, step, data);

      assertThat(step.settled().period().lastDay()).isEqualTo(Period.parse(month).lastDay());
      assertThat(step.settled().nowcast()).isLessThan(0.1);
    }
    assertThat(step.settled().fit().observedShare()).isEqualTo(1);
  }

  private static List<Series> from(int year, List<Series> data) {
    Period first = Period.month(year, 1);
    return data.stream()
        .map(
            it ->
                it.withValues(
                    first, Arrays.copyOfRange(it.values(), first.since(Toy.FIRST), it.size())))
        .toList();
  }
}
