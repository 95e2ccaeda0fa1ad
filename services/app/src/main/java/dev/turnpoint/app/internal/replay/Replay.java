package dev.turnpoint.app.internal.replay;

import dev.turnpoint.app.internal.console.Progress;
import dev.turnpoint.app.internal.pipeline.Pipeline;
import dev.turnpoint.app.internal.replay.input.ReadAhead;
import dev.turnpoint.app.internal.replay.input.Selection;
import dev.turnpoint.app.internal.replay.input.Vintages;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.release.Release;
import dev.turnpoint.publisher.internal.alert.AlertRules;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.TurningPointEvent;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs a plan on a pipeline of its own.
 *
 * @param pace the least time between releases
 * @param patience how long one release may take
 * @param err hears of progress
 */
public record Replay(Plan plan, Venue venue, Duration pace, Duration patience, PrintWriter err) {

  public Findings run(Vintages vintages) {
    Selection selection = new Selection(vintages, plan.model().spec(), plan.dates());
    try (ReadAhead releases = new ReadAhead(selection);
        Pipeline pipeline = venue.start()) {
      return Interruption.quietly(pipeline, () -> run(pipeline, selection, releases));
    }
  }

  private Findings run(Pipeline pipeline, Selection selection, ReadAhead releases) {
    Bus bus = pipeline.bus();
    String model = plan.model().spec().name();
    plan.rules().forEach(pipeline.bean(AlertRules.class)::add);
    if (!pace.isZero() || !venue.isTemporary()) {
      BusSettings at = bus.settings();
      err.printf(
          "To watch: turnpoint tail probabilities --from-start --kafka %s --schema-registry %s --topic-prefix %s%n",
          at.kafka(), at.registry().toString().replaceFirst("//[^/]*@", "//"), at.prefix());
    }
    Scorekeeper keeper = new Scorekeeper(plan);
    Feeder feeder = new Feeder(pipeline, model, pace, patience);
    Runnable defineModel = () -> new ModelCatalog(bus).add(plan.model().yaml(), model);
    try (Progress progress = new Progress(err, "Replaying", selection.count())) {
      Consumer<Step> sink =
          step -> {
            keeper.accept(step);
            progress.stepTo(keeper.releases());
          };
      if (selection.earlier().isEmpty()) {
        defineModel.run();
      } else {
        // Fitted by itself, earlier data could raise an alert before the replay's dates.
        selection.earlier().forEach(keeper::hold);
        List<Release> opening = new ArrayList<>(selection.earlier());
        opening.add(releases.next());
        sink.accept(feeder.open(opening, defineModel));
      }
      feeder.feed(releases, sink);
    }
    try (var alerts = new News<>(bus, Topics.ALERTS, AlertEvent::getReleased);
        var turns = new News<>(bus, Topics.TURNING_POINTS, TurningPointEvent::getReleased)) {
      return keeper.findings(alerts.rest(), turns.rest());
    }
  }
}
