package dev.turnpoint.replay.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.replay.internal.score.ForecastLedger.PendingForecast;
import dev.turnpoint.replay.internal.score.ForecastScore.Coverage;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForecastLedgerTest {
  private static final Period MAY = Period.month(2001, 5);
  private final ForecastLedger ledger = new ForecastLedger(List.of(0.05, 0.25, 0.5, 0.75, 0.95));

  @Test
  void aForecastWaitsForItsPeriodAndIsJudgedOnTheFirstPublishedValue() {
    ledger.add("A", zeroForecast(3));
    ledger.observe(Series.of("A", MAY.plus(-1), 7));
    assertThat(ledger.bySeries()).isEmpty();

    ledger.observe(Series.of("A", MAY, 2));
    ledger.observe(Series.of("A", MAY, 100));
    ForecastScore score = ledger.bySeries().get(0);
    assertThat(score.forecasts()).isEqualTo(1);
    assertThat(score.rmseRatio()).isEqualTo(2);
    assertThat(score.coverage()).extracting(Coverage::actual).containsExactly(1.0, 0.0);
    assertThat(score.coverage().get(0).nominal()).isCloseTo(0.9, within(1e-12));
  }

  @Test
  void poolingTakesTheGeometricMeanOfRatiosSoThatUnitsDoNotMatter() {
    ledger.add("A", zeroForecast(3));
    ledger.add("B", zeroForecast(2250));
    ledger.observe(Series.of("A", MAY, 2));
    ledger.observe(Series.of("B", MAY, 2000));
    ForecastScore pooled = ledger.pooled().get(0);
    assertThat(pooled.maeRatio()).isCloseTo(Math.sqrt(2 * 8), within(1e-12));
    assertThat(pooled.coverage()).extracting(Coverage::actual).containsExactly(0.5, 0.0);
  }

  @Test
  void theBenchmarkContinuesAnExactAutoregressionAcrossAnUnpublishedPeriod() {
    // y(t) = 1 + y(t-1) / 2
    Series series = Series.of("A", MAY, 18, 10, 6, 4, Double.NaN, 999);
    assertThat(Ar1Benchmark.forecast(series, MAY.plus(4), 2))
        .containsExactly(new double[] {2.5, 2.25}, within(1e-12));
  }

  private static PendingForecast zeroForecast(double benchmark) {
    return new PendingForecast(1, MAY, 0, List.of(-2.5, -1.0, 0.0, 1.0, 2.5), benchmark);
  }
}
