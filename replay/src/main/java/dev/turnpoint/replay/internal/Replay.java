package dev.turnpoint.replay.internal;

import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.model.Progress;
import dev.turnpoint.releases.Release;
import dev.turnpoint.replay.internal.input.ReleaseSelection;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.TurningPointEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs a plan on a pipeline that has no other work.
 *
 * @param pace the minimum time between releases
 * @param timeout how long one release may take
 */
public record Replay(ReplayPlan plan, Duration pace, Duration timeout) {
  /** Feeds the selected releases, which {@code releases} reads, and scores the results. */
  public ReplayResult run(
      RunningPipeline pipeline,
      ReleaseSelection selection,
      Iterator<Release> releases,
      Progress progress) {
    Bus bus = pipeline.bus();
    String model = plan.model().spec().name();
    try (RuleCatalog rules = new RuleCatalog(bus)) {
      plan.rules().forEach(rules::add);
    }
    ReplayScorer scorer = new ReplayScorer(plan);
    ReleaseFeeder feeder = new ReleaseFeeder(pipeline, model, pace, timeout);
    Runnable defineModel = () -> new ModelCatalog(bus).add(plan.model().yaml(), model);
    Consumer<ReplayStep> sink =
        step -> {
          scorer.accept(step);
          progress.update(scorer.releases(), selection.count());
        };
    if (selection.earlier().isEmpty()) {
      defineModel.run();
    } else {
      // Fit earlier data together with the first release, or it could raise an alert too early.
      selection.earlier().forEach(scorer::applyData);
      List<Release> opening = new ArrayList<>(selection.earlier());
      opening.add(releases.next());
      sink.accept(feeder.open(opening, defineModel));
    }
    feeder.feed(releases, sink);
    try (var alerts = new EventReader<>(bus, Topics.ALERTS, AlertEvent::getReleased);
        var turns = new EventReader<>(bus, Topics.TURNING_POINTS, TurningPointEvent::getReleased)) {
      return scorer.result(alerts.rest(), turns.rest());
    }
  }
}
