package dev.turnpoint.app.internal.command.demo;

import dev.turnpoint.app.internal.console.ConsoleTable;
import dev.turnpoint.app.internal.console.ProgressDisplay;
import dev.turnpoint.app.internal.pipeline.Pipeline;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.TopicReader;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.formats.internal.modelfile.BuiltInModels;
import dev.turnpoint.formats.internal.modelfile.ModelSource;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.replay.internal.EventReader;
import dev.turnpoint.replay.internal.ReleaseFeeder;
import dev.turnpoint.replay.internal.ReleaseOutcome;
import dev.turnpoint.replay.internal.input.BundledSample;
import dev.turnpoint.replay.internal.input.DateRange;
import dev.turnpoint.replay.internal.input.PseudoVintages;
import dev.turnpoint.replay.internal.input.ReleaseSelection;
import dev.turnpoint.replay.internal.score.PublicationLags;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.ReleasePart;
import dev.turnpoint.schemas.TurningPointEvent;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Streams the sample through a live pipeline and prints its events. In a data directory that has
 * run it before, it publishes only what is missing and prints the same events.
 */
public record Demo(Pipeline pipeline, PrintWriter out, PrintWriter err) {
  private static final DateRange DATES = new DateRange(LocalDate.of(2000, 7, 1), null);

  /** Returns the settled results. */
  public List<ProbabilityEvent> run() {
    Bus bus = pipeline.bus();
    ModelSpec model = ModelSource.resolve(BuiltInModels.DEFAULT).spec();
    requireSuitable(bus, model);
    ReleaseSelection releases =
        new ReleaseSelection(
            PseudoVintages.cut(
                BundledSample.series(),
                BundledSample.NAME,
                model,
                PublicationLags.ONE_MONTH,
                DATES),
            model,
            DATES);
    out.printf(
        """
        Streaming %d monthly releases of US data to the model %s.
        This is pseudo real time: each release is cut from the data as revised by October 2022.

        """,
        releases.count(), model.name());
    List<ProbabilityEvent> results = new ArrayList<>();
    try (ProgressDisplay progress = new ProgressDisplay(err, "Releases", releases.count());
        var alerts = new EventReader<>(bus, Topics.ALERTS, AlertEvent::getReleased);
        var turns = new EventReader<>(bus, Topics.TURNING_POINTS, TurningPointEvent::getReleased)) {
      new ReleaseFeeder(pipeline, model.name(), Duration.ZERO, ReleaseFeeder.DEFAULT_TIMEOUT)
          .feed(
              releases,
              step -> {
                Instant now = step.release().released();
                print(
                    Headlines.of(model.name(), alerts.through(now), turns.through(now)), progress);
                ReleaseOutcome outcome = step.outcome();
                if (outcome.event() != null) {
                  results.add(outcome.event());
                } else {
                  print(
                      List.of(outcome.released() + "  No result: " + outcome.problem()), progress);
                }
                progress.step(1);
              });
      print(Headlines.of(model.name(), alerts.rest(), turns.rest()), progress);
    }
    return results;
  }

  private void print(List<String> lines, ProgressDisplay progress) {
    for (String line : lines) {
      progress.clearLine();
      out.println(ConsoleTable.plain(line));
    }
  }

  /** The archive is permanent, so the sample's releases must never mix with real ones. */
  private static void requireSuitable(Bus bus, ModelSpec model) {
    if (!new ModelCatalog(bus).all().containsKey(model.name())) {
      throw new InputException(
          "This data directory has no model " + model.name() + ". Run demo without --data-dir.");
    }
    try (TopicReader<ReleasePart> archive = bus.reader(Topics.RELEASES)) {
      archive.drain(
          entry -> {
            ReleasePart part = entry.value();
            if (part != null
                && part.getDataset().equals(model.dataset())
                && !part.getSource().equals(BundledSample.NAME)) {
              throw new InputException(
                  "This data directory holds releases of your own, such as %s, and the sample would mix with them. Run demo without --data-dir, or use serve."
                      .formatted(part.getSource()));
            }
          });
    }
  }
}
