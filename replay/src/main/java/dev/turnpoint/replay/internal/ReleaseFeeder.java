package dev.turnpoint.replay.internal;

import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Publishes releases to a pipeline and reports a model's outcome for each, in order.
 *
 * @param pace the minimum time between releases; when zero, several are kept in flight
 * @param timeout how long one release may take before the run fails
 */
public record ReleaseFeeder(
    RunningPipeline pipeline, String model, Duration pace, Duration timeout) {
  /** Far longer than a cold fit of the built-in models. */
  public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(10);

  /** Enough releases in flight that the sampler never waits for Kafka's commits. */
  private static final int IN_FLIGHT = 48;

  /** Bounds the values in flight. Large releases take long to fit, so two of them are enough. */
  private static final long VALUES_IN_FLIGHT = 2_000_000;

  /**
   * Returns when every release has an outcome.
   *
   * @throws CancellationException if the pipeline is stopped first
   */
  public void feed(Iterator<Release> releases, Consumer<ReplayStep> sink) {
    ReleaseLog log = new ReleaseLog(pipeline.bus());
    Deque<Release> waiting = new ArrayDeque<>();

    try (OutcomeReader results = new OutcomeReader(pipeline.bus(), model)) {
      while (releases.hasNext() || !waiting.isEmpty()) {
        long next = System.nanoTime() + pace.toNanos();
        while (hasRoom(waiting) && releases.hasNext()) {
          Release release = releases.next();
          if (!results.wasReceived(release)) {
            log.publish(release);
          }
          waiting.add(release);
        }
        sink.accept(await(results, waiting.remove(), waiting));
        while (System.nanoTime() < next) {
          poll(results);
        }
      }
    }
  }

  /**
   * Publishes releases and only then defines the model, whose first fit is on all of them at once.
   *
   * @return the step of the last release
   */
  ReplayStep open(List<Release> releases, Runnable defineModel) {
    Release last = releases.get(releases.size() - 1);
    try (OutcomeReader results = new OutcomeReader(pipeline.bus(), model)) {
      releases.forEach(new ReleaseLog(pipeline.bus())::publish);
      // The first outcome is the receipt, which says that no model read the release.
      await(results, last, new ArrayDeque<>());
      defineModel.run();
      return await(results, last, new ArrayDeque<>());
    }
  }

  private boolean hasRoom(Deque<Release> waiting) {
    if (waiting.isEmpty() || !pace.isZero()) {
      return waiting.isEmpty();
    }
    long values = waiting.element().series().stream().mapToLong(Series::size).sum();
    return waiting.size() < Math.min(IN_FLIGHT, 2 + VALUES_IN_FLIGHT / (1 + values));
  }

  private ReplayStep await(OutcomeReader results, Release release, Deque<Release> later) {
    long start = System.nanoTime();
    while (true) {
      Optional<ReplayStep> step = results.take(release, later);
      if (step.isPresent()) {
        return step.get();
      }
      if (System.nanoTime() - start > timeout.toNanos()) {
        throw new BusException(
            "%s had no answer to %s after %d s. If its fit takes that long, give replay a larger --timeout; else check the broker."
                .formatted(model, release.source(), timeout.toSeconds()));
      }
      poll(results);
    }
  }

  private void poll(OutcomeReader results) {
    if (pipeline.stopping()) {
      throw new CancellationException();
    }
    pipeline.requireAlive();
    results.poll();
  }
}
