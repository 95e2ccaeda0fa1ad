package dev.turnpoint.replay.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PublicationLagsTest {
  private static final PublicationLags LAGS = new PublicationLags(1, Map.of("SALES", 2));
  private static final List<Series> VINTAGE =
      List.of(
          Series.of("JOBS", Period.month(2008, 1), new double[12]),
          Series.of("SALES", Period.month(2008, 1), new double[12]),
          Series.of("GDP", Period.quarter(2008, 1), new double[4]));

  @Test
  void eachSeriesEndsWhereItsLagSays() {
    assertThat(ends("2008-09")).containsExactly("2008-08", "2008-07", "2008Q2");
    assertThat(ends("2008-10")).containsExactly("2008-09", "2008-08", "2008Q3");
  }

  @Test
  void aSeriesWithNothingOutIsLeftOut() {
    assertThat(ends("2008-02")).containsExactly("2008-01");
  }

  @Test
  void aSeriesIsCompleteItsLagAfterItsLastPeriod() {
    assertThat(VINTAGE.stream().map(series -> LAGS.completeAt(series).toString()))
        .containsExactly("2009-01", "2009-02", "2009-01");
  }

  @Test
  void aNegativeLagWouldLookAheadAndIsRefused() {
    assertThatThrownBy(() -> new PublicationLags(1, Map.of("JOBS", -1)))
        .isInstanceOf(InputException.class);
  }

  private static List<String> ends(String month) {
    return LAGS.cut(VINTAGE, Period.parse(month)).stream().map(s -> s.last().toString()).toList();
  }
}
