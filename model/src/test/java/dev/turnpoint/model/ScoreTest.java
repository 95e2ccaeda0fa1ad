package dev.turnpoint.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScoreTest {
  private static final Period JANUARY = Period.month(2020, 1);

  @Test
  void firstPrintsAreScoredAndALaterLookIsIgnored() {
    TrackRecord record =
        new TrackRecord(
            "mine",
            List.of(print(0, 0.1), print(2, 0.6), print(2, 1), print(6, 0.8), print(7, 0.8)));

    Score score = Score.of(record, Chronology.nber());

    assertThat(score.brier()).isCloseTo((0.01 + 0.16 + 0.64 + 0.64) / 4, within(1e-12));
    assertThat(score.auroc()).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(score.falsePeriods()).containsExactly(Period.month(2020, 8));
  }

  @Test
  void aPercentageAnEmptyRecordAndAnUncoveredPeriodAreRefused() {
    Chronology until2019 =
        new Chronology("own", List.of(), LocalDate.of(2000, 1, 1), LocalDate.of(2019, 12, 31));

    assertThatThrownBy(() -> print(0, 45))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a percentage");
    assertThatThrownBy(() -> Score.of(new TrackRecord("mine", List.of()), until2019))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mine has no first prints");
    assertThatThrownBy(() -> Score.of(new TrackRecord("mine", List.of(print(0, 0.5))), until2019))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("own does not cover");
  }

  private static FirstPrint print(int month, double probability) {
    return new FirstPrint(JANUARY.plus(month), null, probability);
  }
}
