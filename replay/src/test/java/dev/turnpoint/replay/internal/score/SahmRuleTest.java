package dev.turnpoint.replay.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.turnpoint.model.FirstPrint;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SahmRuleTest {
  @Test
  void firesAtExactlyHalfAPoint() {
    assertThat(prints(Frequency.MONTHLY, 4.0, 4.1, 4.2, Double.NaN))
        .extracting(p -> p.period().toString(), FirstPrint::probability, FirstPrint::strength)
        .containsExactly(
            tuple("2002-03", 0.0, 0.13), tuple("2002-04", 0.0, 0.3), tuple("2002-05", 1.0, 0.5));
  }

  @Test
  void anUnpublishedMonthHasNoAnswerAndDoesNotCountAsZero() {
    assertThat(prints(Frequency.MONTHLY, 4.4, Double.NaN, 4.5))
        .extracting(p -> p.period().toString(), FirstPrint::strength)
        .containsExactly(tuple("2002-03", 0.27), tuple("2002-05", 0.85));
  }

  @Test
  void aQuarterTakesItsLastMonth() {
    assertThat(prints(Frequency.QUARTERLY, 6.6, 9))
        .extracting(p -> p.period().toString(), FirstPrint::strength)
        .containsExactly(tuple("2002Q1", 1.0));
  }

  /** The rate is 3.6 through 2002-02, then as given. */
  private static List<FirstPrint> prints(Frequency frequency, double... newest) {
    double[] values =
        DoubleStream.concat(DoubleStream.generate(() -> 3.6).limit(26), DoubleStream.of(newest))
            .toArray();
    Series rate = Series.of("UNRATE", Period.month(2000, 1), values);
    return SahmRule.prints(rate, LocalDate.of(2002, 6, 30), frequency);
  }
}
