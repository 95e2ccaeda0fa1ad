package dev.turnpoint.web.internal.api;

import dev.turnpoint.model.Period;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.GroupContribution;
import dev.turnpoint.schemas.HorizonForecast;
import dev.turnpoint.schemas.NowcastChange;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.ProbabilityHistory;
import dev.turnpoint.schemas.SeriesContribution;
import dev.turnpoint.schemas.SeriesForecast;
import dev.turnpoint.schemas.internal.CrossSection;
import dev.turnpoint.schemas.internal.ParameterEstimate;
import dev.turnpoint.web.internal.readmodel.ResultHistory;
import dev.turnpoint.web.internal.readmodel.ResultSummary;
import dev.turnpoint.web.internal.readmodel.StoredUpdate;
import dev.turnpoint.web.internal.table.Table;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The columns of each answer about a model's results. */
final class ResultTables {
  private record Forecast(SeriesForecast series, HorizonForecast ahead, int index) {}

  private ResultTables() {}

  static Table<ResultSummary> nowcasts(List<ResultSummary> results) {
    return Table.of(results)
        .column("released", ResultSummary::released)
        .column("period", ResultSummary::period)
        .column("nowcast", ResultSummary::nowcast)
        .column("monteCarloError", ResultSummary::monteCarloError)
        .column("observedShare", ResultSummary::observedShare)
        .column("pseudoRealTime", ResultSummary::pseudoRealTime)
        .column("converged", ResultSummary::converged)
        .column("settled", ResultSummary::settled)
        .column("sequence", ResultSummary::sequence)
        .column("releaseId", ResultSummary::releaseId);
  }

  static Table<?> history(StoredUpdate update, ResultHistory known) {
    ProbabilityHistory history = update.probability().getHistory();
    Period first = Period.parse(history.getFirstPeriod());
    Map<String, ResultSummary> prints = known.firstPrints();
    return sourced(update, Table.of(indexes(history.getSmoothed().size())))
        .column("period", first::plus)
        .column(
            "firstPrint",
            t ->
                Optional.ofNullable(prints.get(first.plus(t).toString()))
                    .map(ResultSummary::nowcast)
                    .orElse(null))
        .column("filtered", t -> history.getFiltered().get(t))
        .column("smoothed", t -> history.getSmoothed().get(t));
  }

  static Table<?> contributions(StoredUpdate update, boolean byGroup) {
    Optional<NowcastChange> change = Optional.ofNullable(update.probability().getChange());
    Table<?> table =
        byGroup
            ? Table.ofRecords(
                GroupContribution.getClassSchema(),
                change.map(NowcastChange::getGroups).orElse(List.of()))
            : Table.ofRecords(
                SeriesContribution.getClassSchema(),
                change.map(NowcastChange::getSeries).orElse(List.of()));
    return sourced(update, table);
  }

  static Table<?> forecasts(StoredUpdate update) {
    List<HorizonForecast> horizons =
        update.forecastParts().stream()
            .limit(1)
            .flatMap(part -> part.getHorizons().stream())
            .toList();
    return sourced(update, Table.ofRecords(HorizonForecast.getClassSchema(), horizons));
  }

  static Table<?> seriesForecasts(
      StoredUpdate update, Predicate<String> names, IntPredicate horizons) {
    Optional<ForecastEvent> first = update.forecastParts().stream().findFirst();
    List<HorizonForecast> ahead = first.map(ForecastEvent::getHorizons).orElse(List.of());
    List<Forecast> rows =
        update.seriesForecasts().stream()
            .filter(series -> names.test(series.getName()))
            .flatMap(
                series ->
                    indexes(series.getMean().size()).stream()
                        .map(h -> new Forecast(series, ahead.get(h), h)))
            .filter(row -> horizons.test(row.ahead().getHorizon()))
            .toList();
    Table<Forecast> table =
        Table.of(rows)
            .column("series", row -> row.series().getName())
            .column("group", row -> row.series().getGroup())
            .column("horizon", row -> row.ahead().getHorizon())
            .column("period", row -> row.ahead().getPeriod())
            .column("mean", row -> row.series().getMean().get(row.index()));
    List<Double> levels = first.map(ForecastEvent::getQuantileLevels).orElse(List.of());
    for (int q : indexes(levels.size())) {
      table.column(
          percentile(levels.get(q)), row -> row.series().getQuantiles().get(row.index()).get(q));
    }
    return sourced(update, table);
  }

  static Table<?> crossSection(StoredUpdate update) {
    CrossSection spread = update.crossSection().orElse(null);
    if (spread == null || spread.getQuantiles().isEmpty()) {
      return sourced(update, Table.<String>of(List.of()).column("period", period -> period));
    }
    Period first = Period.parse(spread.getFirstPeriod());
    Table<Integer> table =
        Table.of(indexes(spread.getQuantiles().get(0).size())).column("period", first::plus);
    for (int q : indexes(spread.getLevels().size())) {
      table.column(percentile(spread.getLevels().get(q)), t -> spread.getQuantiles().get(q).get(t));
    }
    return sourced(update, table);
  }

  static Table<?> parameters(StoredUpdate update) {
    return sourced(update, Table.of(update.parameters()))
        .column("name", ParameterEstimate::getName)
        .column("owner", ParameterEstimate::getOwner)
        .column("mean", ParameterEstimate::getMean)
        .column("deviation", ParameterEstimate::getDeviation)
        .column("p5", ParameterEstimate::getLower)
        .column("p50", ParameterEstimate::getMedian)
        .column("p95", ParameterEstimate::getUpper);
  }

  /** Says beside the rows which update they come from. */
  private static <T> Table<T> sourced(StoredUpdate update, Table<T> table) {
    ProbabilityEvent event = update.probability();
    return table
        .about("model", event.getModel())
        .about("sequence", event.getSequence())
        .about("releaseId", event.getReleaseId())
        .aboutEachRow("released", event.getReleased())
        .aboutEachRow("pseudoRealTime", event.getPseudoRealTime());
  }

  /** Names the 0.05 quantile p5. */
  private static String percentile(double level) {
    return "p" + BigDecimal.valueOf(level).movePointRight(2).stripTrailingZeros().toPlainString();
  }

  private static List<Integer> indexes(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
