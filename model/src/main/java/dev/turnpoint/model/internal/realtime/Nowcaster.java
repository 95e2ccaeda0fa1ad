package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Progress;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.internal.engine.Probabilities;
import dev.turnpoint.model.internal.panel.Panel;
import dev.turnpoint.model.internal.realtime.Attribution.Stage;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a model does with one release: a filtering update from its stored draws, then, when its
 * policy says so, a re-estimation from its stored chains.
 *
 * <p>The result depends on the definition, the state and the data alone. Cold chains are seeded by
 * the model's seed, and warm ones by the seeds that they left in the state.
 */
public final class Nowcaster {
  private static final String FIRST_FIT = "This is the model's first fit.";
  private static final String REDEFINED = "The model's definition changed.";
  private static final String REQUESTED = "A fresh start was requested.";
  private static final String REPLACED = "The data has too little in common with that before.";
  private static final String FAILED_BEFORE = "The previous estimation had not converged.";
  private static final String FAILED_WARM = "The warm chains did not converge.";

  private final Panel panel;
  private final List<Series> data;
  private final String fingerprint;
  private final Consumer<Update> sink;
  private final int threads;

  private Nowcaster(ModelSpec spec, List<Series> held, Consumer<Update> sink, int threads) {
    Set<String> names = new HashSet<>(spec.seriesNames());
    data = held.stream().filter(series -> names.contains(series.name())).toList();
    panel = Panel.prepare(spec, data);
    fingerprint =
        UUID.nameUUIDFromBytes(spec.toString().getBytes(StandardCharsets.UTF_8)).toString();
    this.sink = sink;
    this.threads = threads;
  }

  /**
   * Gives the sink each update as soon as it is known; the last is the settled one.
   *
   * @param previous null for a first fit; may be the state of an earlier definition
   * @param data all the model's series as now held
   * @param forceCold start afresh, with no filtering update, as when a release was withdrawn
   * @param threads how many chains may run at once; it does not affect the result
   * @throws dev.turnpoint.model.InputException before any update, if the data cannot be used
   */
  public static NowcastState step(
      ModelSpec spec,
      @Nullable NowcastState previous,
      List<Series> data,
      boolean forceCold,
      Consumer<Update> sink,
      int threads) {
    Nowcaster nowcaster = new Nowcaster(spec, data, sink, threads);
    return previous == null
        ? nowcaster.cold(FIRST_FIT, null)
        : nowcaster.after(previous, forceCold);
  }

  private NowcastState after(NowcastState previous, boolean forceCold) {
    if (!previous.fingerprint.equals(fingerprint)) {
      return cold(REDEFINED, Change.none(previous.period, previous.nowcast));
    }
    Fitted fitted = previous.fitted;
    Probabilities filtered = fitted.over(panel);
    Optional<Change> explained =
        fitted.draws().series().stream().anyMatch(name -> panel.indexOf(name) >= 0)
            ? Attribution.explain(previous, data, new Stage(panel, filtered.nowcast()))
            : Optional.empty();
    if (explained.isEmpty()) {
      return cold(REPLACED, Change.none(previous.period, previous.nowcast));
    }
    Change change = explained.get();
    if (forceCold) {
      return cold(REQUESTED, change);
    }
    int releases = previous.releasesSinceFit + 1;
    boolean newPeriod = panel.last().compareTo(fitted.period()) > 0;
    boolean due = panel.spec().reestimation().isDue(releases, newPeriod);
    sink.accept(new Report(panel, fitted, filtered).ofFilter(!due, change));
    return due ? reestimate(fitted, filtered, change) : state(fitted, filtered, releases);
  }

  private NowcastState reestimate(Fitted earlier, Probabilities filtered, Change change) {
    if (!earlier.diagnostics().converged()) {
      return cold(FAILED_BEFORE, change);
    }
    Estimation warm = Estimation.warm(panel, earlier, filtered, threads);
    return warm.run().diagnostics().converged()
        ? settle(warm, null, change)
        : cold(FAILED_WARM, change);
  }

  private NowcastState cold(String reason, @Nullable Change change) {
    return settle(Estimation.cold(panel, threads, Progress.NONE), reason, change);
  }

  private NowcastState settle(
      Estimation estimation, @Nullable String coldReason, @Nullable Change change) {
    Fitted fitted = Fitted.of(panel, estimation);
    Probabilities probabilities = fitted.over(panel);
    sink.accept(new Report(panel, fitted, probabilities).ofReestimation(coldReason, change));
    return state(fitted, probabilities, 0);
  }

  private NowcastState state(Fitted fitted, Probabilities probabilities, int releasesSinceFit) {
    return new NowcastState(
        fingerprint, data, panel.last(), probabilities.nowcast(), fitted, releasesSinceFit);
  }
}
