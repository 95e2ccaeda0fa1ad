package dev.turnpoint.benchmarks.pipeline;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.TopicReader;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.UpdateKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Publishes releases and times their results at a {@code read_committed} subscriber. */
final class Client implements AutoCloseable {
  private static final Duration SILENCE = Duration.ofMinutes(10);

  /**
   * Milliseconds from the start of publishing to the broker's acknowledgement, and to each event.
   */
  record Timings(List<Double> stored, List<Double> filter, List<Double> warm, List<Double> cold) {
    Timings() {
      this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
  }

  private final Bus bus;
  private final TopicReader<ProbabilityEvent> subscriber;

  Client(BusSettings settings) {
    bus = Bus.connect(settings);
    subscriber = bus.reader(Topics.PROBABILITIES);
    subscriber.seekToEnd();
  }

  ModelCatalog models() {
    return new ModelCatalog(bus);
  }

  /** Publishes a release and waits until so many models have settled; returns the milliseconds. */
  double feed(Release release, int models, Timings timings) {
    long start = System.nanoTime();
    new ReleaseLog(bus).publish(release);
    double elapsed = (System.nanoTime() - start) / 1e6;
    timings.stored().add(elapsed);
    for (int settled = 0; settled < models; ) {
      List<TopicReader.Entry<ProbabilityEvent>> entries = subscriber.poll(SILENCE);
      elapsed = (System.nanoTime() - start) / 1e6;
      if (entries.isEmpty()) {
        throw new IllegalStateException("No result for " + release.source() + " in " + SILENCE);
      }
      for (TopicReader.Entry<ProbabilityEvent> entry : entries) {
        ProbabilityEvent event = entry.value();
        if (event != null && event.getReleaseId().equals(release.id())) {
          kind(event, timings).add(elapsed);
          settled += event.getSettled() ? 1 : 0;
        }
      }
    }
    return elapsed;
  }

  private static List<Double> kind(ProbabilityEvent event, Timings timings) {
    if (event.getUpdate() == UpdateKind.FILTER) {
      return timings.filter();
    }
    return event.getStart() == ChainStart.WARM ? timings.warm() : timings.cold();
  }

  @Override
  public void close() {
    subscriber.close();
    bus.close();
  }
}
