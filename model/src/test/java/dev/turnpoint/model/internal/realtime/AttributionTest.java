package dev.turnpoint.model.internal.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.turnpoint.model.Explanation;
import dev.turnpoint.model.Explanation.Contribution;
import dev.turnpoint.model.Form;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Group;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Regressor;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import dev.turnpoint.model.Update;
import dev.turnpoint.model.Variance;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.panel.Panel;
import dev.turnpoint.model.internal.realtime.Toy.Step;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AttributionTest {
  private static final Offset<Double> ROUNDING = within(1e-12);
  private static final ModelSpec SPEC = Toy.model().clip(2.5).build();
  private static final List<Series> MARCH = Toy.through("2005-03");
  private static final Step FIRST = Toy.step(SPEC, null, MARCH);

  /** An update's change, once checked to add up by cause, by series and by group. */
  static Explanation addingUp(Update update) {
    Explanation change = update.explanation().orElseThrow();
    assertThat(change.total()).isEqualTo(update.nowcast() - change.previousNowcast());
    assertThat(
            change.periodPassing()
                + change.newObservations()
                + change.revisions()
                + change.reestimation())
        .isCloseTo(change.total(), ROUNDING);
    for (List<Contribution> parts : List.of(change.series(), change.groups())) {
      assertThat(parts.stream().mapToDouble(Contribution::newObservations).sum())
          .isCloseTo(change.newObservations(), ROUNDING);
      assertThat(parts.stream().mapToDouble(Contribution::revisions).sum())
          .isCloseTo(change.revisions(), ROUNDING);
    }
    return change;
  }

  @Test
  void unchangedDataRepeatsTheSettledNowcastToTheBit() {
    Update filter = Toy.step(SPEC, FIRST, MARCH).first();

    Update before = FIRST.settled();
    assertThat(filter.explanation())
        .hasValue(
            new Explanation(
                before.period(), before.nowcast(), 0, 0, 0, 0, 0, List.of(), List.of()));
    assertThat(filter.fit().periods()).isEqualTo(before.fit().periods());
    assertThat(filter.fit().filtered()).isEqualTo(before.fit().filtered());
    assertThat(filter.fit().smoothed()).isEqualTo(before.fit().smoothed());
  }

  @Test
  void aRebasedIndexLeavesTheFilteringResultAlone() {
    Update filter =
        Toy.step(SPEC, FIRST, Toy.changing(MARCH, "CARS", AttributionTest::rebased)).first();

    assertThat(filter.kind()).isEqualTo(Update.Kind.FILTER);
    assertThat(addingUp(filter).total()).isCloseTo(0, ROUNDING);
  }

  @Test
  void anIndexRebasedAndExtendedAtOnceIsNotSpliced() {
    List<Series> april = Toy.through("2005-04");

    Update filter =
        Toy.step(SPEC, FIRST, Toy.changing(april, "CARS", AttributionTest::rebased)).first();

    assertThat(addingUp(filter).revisions()).isCloseTo(0, ROUNDING);
    assertThat(filter.nowcast())
        .isCloseTo(Toy.step(SPEC, FIRST, april).first().nowcast(), ROUNDING);
  }

  private static Series rebased(Series series) {
    return series.withValues(
        series.first(), Arrays.stream(series.values()).map(value -> 0.9 * value).toArray());
  }

  @Test
  void oneValueCutByThreePercentIsARevisionOfThatSeriesAlone() {
    Step next =
        Toy.step(SPEC, FIRST, Toy.changing(MARCH, "STEEL", it -> Toy.scaled(it, "2005-03", 0.97)));

    Explanation change = addingUp(next.first());
    assertThat(change.revisions()).isEqualTo(change.total()).isPositive();
    assertThat(change.series()).extracting(Contribution::name).containsExactly("STEEL");
    assertThat(change.groups()).extracting(Contribution::name).containsExactly("output");
    Explanation settled = addingUp(next.settled());
    assertThat(settled.revisions()).isEqualTo(change.revisions());
    assertThat(settled.reestimation())
        .isCloseTo(next.settled().nowcast() - next.first().nowcast(), ROUNDING);
  }

  @Test
  void aNewMonthRevisesNothingThoughItMovesTheClippingBounds() {
    Explanation change = addingUp(Toy.step(SPEC, FIRST, Toy.through("2005-04")).first());

    assertThat(change.revisions()).isZero();
    assertThat(change.previousNowcast() + change.periodPassing())
        .isCloseTo(FIRST.settled().fit().forecast().horizons().get(0).recession(), within(1e-9));
  }

  @Test
  void newValuesShareAMoveAsTheirWeightedLikelihoodRatios() {
    ModelSpec spec = Toy.model().build();
    Step before = Toy.step(spec, null, Toy.through("2002-12"));
    List<Series> data = Toy.through("2003-01");
    Panel panel = Panel.prepare(spec, data);
    StoredPosterior fitted = before.contents().fitted();
    Parameters mean = fitted.draws().over(panel).mean();
    double[] ratios = new double[panel.size()];
    for (int i = 0; i < ratios.length; i++) {
      double value = panel.row(i)[panel.periods() - 1];
      double squares = Math.pow(value - mean.mean[1][i], 2) - Math.pow(value - mean.mean[0][i], 2);
      ratios[i] = fitted.weights().get(i) * squares / (2 * mean.variance[0][i]);
    }

    Explanation change = addingUp(Toy.step(spec, before, data).first());

    assertThat(change.series()).hasSize(6);
    for (Contribution one : change.series()) {
      double share = ratios[panel.indexOf(one.name())] / Arrays.stream(ratios).sum();
      assertThat(one.newObservations())
          .isCloseTo(share * change.newObservations(), withinPercentage(10));
    }
  }

  static Stream<Named<ModelSpec>> models() {
    Regressor food = new Regressor("FOOD", Transform.LOG_DIFF, 1, Regressor.Coefficient.SWITCHING);
    List<Group> groups = SPEC.groups();
    Group regressed = new Group("jobs", groups.get(1).members(), List.of(food));
    return Stream.of(
        Named.of("weighted", Toy.model().build()),
        Named.of(
            "the paper's",
            ModelSpec.builder("toy", Frequency.MONTHLY)
                .groups(groups)
                .sampling(SPEC.sampling())
                .build()),
        Named.of("form A", Toy.model().lags(2).variance(Variance.SWITCHING).build()),
        Named.of("form B", Toy.model().form(Form.B).lags(1).build()),
        Named.of("three regimes", Toy.model().regimes(3).recessionRegimes(2).build()),
        Named.of("regression", Toy.model().groups(List.of(groups.get(0), regressed)).build()));
  }

  @ParameterizedTest
  @MethodSource("models")
  void seriesThatPullApartKeepTheirSignsWhenTheOddsAreOverwhelming(ModelSpec spec) {
    List<Series> april = Toy.through("2005-04");
    april = Toy.changing(april, "CARS", it -> Toy.scaled(it, "2005-04", 0.5));
    april = Toy.changing(april, "SHOPS", it -> Toy.scaled(it, "2005-04", 1.01));
    april = Toy.changing(april, "BANKS", it -> Toy.scaled(it, "2005-03", 0.99));

    Step next = Toy.step(spec, Toy.step(spec, null, MARCH), april);

    Explanation change = addingUp(next.first());
    addingUp(next.settled());
    assertThat(part(change, "CARS").newObservations()).isGreaterThan(0.5);
    assertThat(part(change, "SHOPS").newObservations()).isNegative();
    assertThat(part(change, "BANKS").revisions())
        .isPositive()
        .isCloseTo(change.revisions(), ROUNDING);
    assertThat(change.series().get(0).name()).isEqualTo("CARS");
  }

  @Test
  void anAggregateModelIsExplainedByItsSums() {
    ModelSpec spec = Toy.model().aggregate(true).build();

    Step next = Toy.step(spec, Toy.step(spec, null, MARCH), Toy.through("2005-04"));

    assertThat(addingUp(next.first()).series())
        .extracting(Contribution::name)
        .containsExactlyInAnyOrder("output", "jobs");
  }

  private static Contribution part(Explanation change, String name) {
    return change.series().stream().filter(one -> one.name().equals(name)).findAny().orElseThrow();
  }
}
