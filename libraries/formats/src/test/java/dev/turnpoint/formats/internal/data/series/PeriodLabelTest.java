package dev.turnpoint.formats.internal.data.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodLabelTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2008-09",
        "2008/9",
        "2008.09",
        "2008:09",
        "2008M09",
        "2008m9",
        "2008-M09",
        "200809",
        "09/2008",
        "Sep 2008",
        "Sept. 2008",
        "September-2008",
        "2008 SEP",
        "Sep-08",
        "08M9",
        "septembre 2008",
        "settembre 2008",
        "2008年9月",
        "Sep 2008 (p)"
      })
  void readsAMonth(String text) {
    assertThat(PeriodLabel.parse(text))
        .contains(PeriodLabel.of(PeriodLabel.Resolution.MONTH, LocalDate.of(2008, 9, 1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2008Q3",
        "2008-q3",
        "2008:Q3",
        "2008 Q03",
        "Q3 2008",
        "Q3-08",
        "3Q08",
        "3Q2008",
        "08Q3",
        "2008T3",
        "2008:III",
        "3rd quarter 2008",
        "3. Quartal 2008",
        "Jul-Sep 2008"
      })
  void readsAQuarter(String text) {
    assertThat(PeriodLabel.parse(text))
        .contains(PeriodLabel.of(PeriodLabel.Resolution.QUARTER, LocalDate.of(2008, 7, 1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2008-09-25",
        "20080925",
        "2008/09/25 00:00",
        "2008-09-25T00:00:00.000Z",
        "9/25/2008 12:00:00 AM",
        "25.09.08",
        "25-Sep-2008",
        "25sep2008",
        "September 25th, 2008",
        "Thu, 25 Sep 2008",
        "39716",
        "2008-W39"
      })
  void readsADay(String text) {
    assertThat(PeriodLabel.parse(text).map(PeriodLabel::date)).contains(LocalDate.of(2008, 9, 25));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "May",
        "2008-13",
        "2008Q5",
        "2008-02-30",
        "0208-09",
        "13/13/2008",
        "1.5",
        "12:00:00",
        "Table 2008"
      })
  void refusesWhatIsNoPeriod(String text) {
    assertThat(PeriodLabel.parse(text)).isEmpty();
  }
}
