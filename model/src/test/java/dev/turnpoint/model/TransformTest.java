package dev.turnpoint.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TransformTest {
  private static final Series MONTHS = Series.of("A", Period.month(2020, 1), 1, 2, 3, 5, 6, 7);

  @Test
  void monthsAreAveragedIntoQuartersBeforeTheTransform() {
    assertThat(Transform.DIFF.apply(MONTHS, Frequency.QUARTERLY))
        .isEqualTo(Series.of("A", Period.quarter(2020, 1), Double.NaN, 4));
  }

  @Test
  void theFilesCodeIsUsedIfThereIsOne() {
    assertThat(Transform.FILE_CODE.apply(MONTHS.withTransformCode(2), Frequency.MONTHLY).values())
        .isEqualTo(new double[] {Double.NaN, 1, 1, 2, 1, 1});
    assertThatThrownBy(() -> Transform.FILE_CODE.apply(MONTHS, Frequency.MONTHLY))
        .hasMessageContaining("no transformation code");
  }

  @Test
  void quartersAreNotSplitIntoMonths() {
    Series quarters = Series.of("A", Period.quarter(2020, 1), 1, 2);

    assertThatThrownBy(() -> Transform.NONE.apply(quarters, Frequency.MONTHLY))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("A is quarterly");
  }
}
