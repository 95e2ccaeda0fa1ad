package dev.turnpoint.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChronologyTest {
  @Test
  void aRecessionRunsFromThePeriodAfterThePeakThroughTheTrough() {
    assertThat(recessionPeriods(Chronology.nber(), "2019-01", 36))
        .containsExactly("2020-03", "2020-04");
  }

  @Test
  void theQuartersOf2020AreTheCommitteesOwnAndNotThoseOfTheMonths() {
    assertThat(recessionPeriods(Chronology.nber(), "2019Q1", 12))
        .containsExactly("2020Q1", "2020Q2");
  }

  @Test
  void aQuarterlyChronologyMarksEveryMonthOfItsRecessionQuarters() {
    var own = new Chronology("own", List.of(new Recession(turn("2011Q3"), turn("2011Q4"))));
    assertThat(recessionPeriods(own, "2011-01", 24))
        .containsExactly("2011-10", "2011-11", "2011-12");
  }

  @Test
  void aRecessionWithNoTroughGoesOn() {
    var own = new Chronology("own", List.of(new Recession(turn("2030-01"), null)));
    assertThat(own.inRecession(Period.parse("2040-01"))).isTrue();
    assertThat(own.recessions().get(0).distanceTo(Period.parse("2029-11"))).isEqualTo(3);
  }

  @Test
  void overlappingOrReversedRecessionsAreRefused() {
    var first = new Recession(turn("2001-03"), turn("2001-11"));
    var second = new Recession(turn("2001-10"), turn("2002-03"));
    assertThatThrownBy(() -> new Chronology("own", List.of(second, first)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2001-10");
    assertThatThrownBy(() -> new Recession(turn("2001-11"), turn("2001-03")))
        .hasMessageContaining("not after its peak");
  }

  private static ReferenceDate turn(String period) {
    return ReferenceDate.of(Period.parse(period), null);
  }

  private static List<String> recessionPeriods(Chronology chronology, String from, int count) {
    return IntStream.range(0, count)
        .mapToObj(Period.parse(from)::plus)
        .filter(chronology::inRecession)
        .map(Period::toString)
        .toList();
  }
}
