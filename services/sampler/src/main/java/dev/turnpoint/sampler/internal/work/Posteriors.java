package dev.turnpoint.sampler.internal.work;

import dev.turnpoint.model.Forecast;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.ParameterSummary;
import dev.turnpoint.model.internal.realtime.Change;
import dev.turnpoint.model.internal.realtime.Update;
import dev.turnpoint.sampler.internal.state.Job;
import dev.turnpoint.schemas.ChainDiagnostics;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.ForecastUpdateKind;
import dev.turnpoint.schemas.GroupContribution;
import dev.turnpoint.schemas.HorizonForecast;
import dev.turnpoint.schemas.NowcastChange;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.ProbabilityHistory;
import dev.turnpoint.schemas.SeriesContribution;
import dev.turnpoint.schemas.SeriesForecast;
import dev.turnpoint.schemas.UpdateKind;
import dev.turnpoint.schemas.internal.CrossSection;
import dev.turnpoint.schemas.internal.ParameterEstimate;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.schemas.internal.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One update as posterior records, each small enough for a broker's default limit. */
final class Posteriors {
  private static final int FORECAST_NUMBERS = 30_000;
  private static final int PARAMETERS = 2_000;
  private static final int MOST_NAMED = 1_000;
  private static final int MOST_WARNINGS = 100;
  private static final String OTHER = "(other)";

  private final ModelSpec spec;
  private final Job job;
  private final long sequence;
  private final Update update;
  private final int seriesPerPart;
  private final int forecastParts;

  Posteriors(ModelSpec spec, Job job, long sequence, Update update) {
    this.spec = spec;
    this.job = job;
    this.sequence = sequence;
    this.update = update;
    Forecast forecast = update.forecast();
    // A series' names weigh about as much as ten numbers.
    int numbers = 10 + forecast.horizons().size() * (1 + forecast.quantileLevels().size());
    seriesPerPart = Math.max(1, FORECAST_NUMBERS / numbers);
    forecastParts = parts(forecast.series(), seriesPerPart);
  }

  Stream<Posterior> records() {
    int count = Math.max(forecastParts, parts(update.parameters(), PARAMETERS));
    return IntStream.range(0, count).mapToObj(index -> record(index, count));
  }

  private Posterior record(int index, int count) {
    Posterior record = new Posterior();
    record.setModel(spec.name());
    record.setSequence(sequence);
    record.setRecords(count);
    record.setForecast(index < forecastParts ? forecast(index) : null);
    record.setParameters(
        part(update.parameters(), index, PARAMETERS).map(Posteriors::parameter).toList());
    record.setTurns(List.of());
    if (index == 0) {
      record.setProbability(probability());
      record.setTurns(
          update.turns().stream()
              .map(turn -> new Turn(turn.peak(), turn.period().toString()))
              .toList());
      var spread = update.crossSection();
      if (spread != null) {
        record.setCrossSection(
            new CrossSection(spread.first().toString(), spread.levels(), spread.quantiles()));
      }
    }
    return record;
  }

  private ProbabilityEvent probability() {
    var diagnostics = update.diagnostics();
    Update.History history = update.history();
    Change change = update.change();
    return ProbabilityEvent.newBuilder()
        .setModel(spec.name())
        .setSequence(sequence)
        .setReleaseId(job.cause().releaseId())
        .setReleased(job.cause().asOf())
        .setPeriod(update.period().toString())
        .setNowcast(update.nowcast())
        .setMonteCarloError(update.monteCarloError())
        .setObservedShare(update.observedShare())
        .setUpdate(UpdateKind.valueOf(update.kind().name()))
        .setSettled(update.settled())
        .setStart(update.coldReason() == null ? ChainStart.WARM : ChainStart.COLD)
        .setColdReason(update.coldReason())
        .setDataset(spec.dataset())
        .setSource(job.cause().source())
        .setWithdrawnReleaseId(job.cause().withdrawnId())
        .setPseudoRealTime(job.pseudoRealTime())
        .setAbsentSeries(part(update.absentSeries(), 0, MOST_NAMED).toList())
        .setWarnings(warnings())
        .setChange(change == null ? null : change(change))
        .setDiagnostics(
            new ChainDiagnostics(
                diagnostics.converged(),
                diagnostics.rhat(),
                diagnostics.effectiveSampleSize(),
                diagnostics.pathDisagreement(),
                diagnostics.chains(),
                diagnostics.draws()))
        .setHistory(
            new ProbabilityHistory(
                history.first().toString(), history.filtered(), history.smoothed()))
        .build();
  }

  private List<String> warnings() {
    int unsaid = update.warnings().size() - MOST_WARNINGS;
    return Stream.concat(
            part(update.warnings(), 0, MOST_WARNINGS),
            unsaid > 0 ? Stream.of("There are " + unsaid + " more warnings.") : Stream.empty())
        .toList();
  }

  private static NowcastChange change(Change change) {
    return new NowcastChange(
        change.previousPeriod().toString(),
        change.previousNowcast(),
        change.total(),
        change.periodPassing(),
        change.newObservations(),
        change.revisions(),
        change.reestimation(),
        largest(change.groups()).stream()
            .map(one -> new GroupContribution(one.name(), one.newObservations(), one.revisions()))
            .toList(),
        largest(change.series()).stream()
            .map(
                one ->
                    new SeriesContribution(
                        one.name(), one.group(), one.newObservations(), one.revisions()))
            .toList());
  }

  /** The first contributions, and the rest as one, so that they still add up. */
  private static List<Change.Contribution> largest(List<Change.Contribution> all) {
    if (all.size() <= MOST_NAMED) {
      return all;
    }
    List<Change.Contribution> rest = all.subList(MOST_NAMED, all.size());
    List<Change.Contribution> kept = new ArrayList<>(all.subList(0, MOST_NAMED));
    kept.add(
        new Change.Contribution(
            OTHER,
            OTHER,
            rest.stream().mapToDouble(Change.Contribution::newObservations).sum(),
            rest.stream().mapToDouble(Change.Contribution::revisions).sum()));
    return kept;
  }

  private ForecastEvent forecast(int index) {
    Forecast forecast = update.forecast();
    return ForecastEvent.newBuilder()
        .setModel(spec.name())
        .setSequence(sequence)
        .setReleaseId(job.cause().releaseId())
        .setReleased(job.cause().asOf())
        .setPeriod(update.period().toString())
        .setUpdate(ForecastUpdateKind.valueOf(update.kind().name()))
        .setSettled(update.settled())
        .setWithdrawnReleaseId(job.cause().withdrawnId())
        .setPseudoRealTime(job.pseudoRealTime())
        .setHorizons(
            forecast.horizons().stream()
                .map(
                    ahead ->
                        new HorizonForecast(
                            ahead.horizon(),
                            ahead.period().toString(),
                            ahead.recession(),
                            ahead.recessionWithin()))
                .toList())
        .setQuantileLevels(forecast.quantileLevels())
        .setPart(index)
        .setParts(forecastParts)
        .setSeries(
            part(forecast.series(), index, seriesPerPart)
                .map(
                    one -> new SeriesForecast(one.name(), one.group(), one.mean(), one.quantiles()))
                .toList())
        .build();
  }

  private static ParameterEstimate parameter(ParameterSummary summary) {
    return new ParameterEstimate(
        summary.name(),
        summary.owner(),
        summary.mean(),
        summary.deviation(),
        summary.lower(),
        summary.median(),
        summary.upper());
  }

  private static int parts(List<?> items, int size) {
    return Math.max(1, (items.size() + size - 1) / size);
  }

  private static <T> Stream<T> part(List<T> items, int index, int size) {
    return items.stream().skip((long) index * size).limit(size);
  }
}
