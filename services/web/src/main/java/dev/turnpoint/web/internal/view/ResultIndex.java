package dev.turnpoint.web.internal.view;

import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.web.internal.view.Result.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Turns the posteriors topic into a timeline for each model. An update appears only once all its
 * records have come, between which other models' records may lie.
 */
final class ResultIndex {
  private final Map<String, Timeline> timelines = new ConcurrentHashMap<>();
  private final Map<String, Long> retractedAt = new ConcurrentHashMap<>();
  private final Map<String, Unfinished> unfinished = new HashMap<>();

  private record Unfinished(ProbabilityEvent event, Location location, int missing) {}

  synchronized void add(Entry<Posterior> entry) {
    Posterior record = entry.value();
    if (record == null) {
      return;
    }
    String model = record.getModel();
    if (record.getRetraction() != null) {
      retractedAt.put(model, record.getSequence());
      timelines.put(model, timeline(model).without(record.getRetraction()));
      return;
    }
    long timestamp = entry.timestamp().toEpochMilli();
    Unfinished update = unfinished.remove(model);
    if (record.getProbability() != null) {
      boolean crossSection = record.getCrossSection() != null;
      Location start = new Location(entry.offset(), entry.offset(), timestamp, false, crossSection);
      update = new Unfinished(record.getProbability(), start, record.getRecords());
    }
    if (update == null || update.event().getSequence() != record.getSequence()) {
      return;
    }
    Location known = update.location();
    boolean parameters = known.parameters() || !record.getParameters().isEmpty();
    Location location =
        new Location(known.first(), entry.offset(), timestamp, parameters, known.crossSection());
    if (update.missing() > 1) {
      unfinished.put(model, new Unfinished(update.event(), location, update.missing() - 1));
    } else {
      Result result = Result.of(update.event(), location);
      timelines.put(model, timeline(model).with(result, update.event().getWithdrawnReleaseId()));
    }
  }

  Timeline timeline(String model) {
    return timelines.getOrDefault(model, Timeline.EMPTY);
  }

  /** Whether an update has been read, even if its result has since been retracted. */
  boolean hasRead(String model, long sequence) {
    return retractedAt.getOrDefault(model, 0L) >= sequence
        || timeline(model).latest().filter(last -> last.sequence() >= sequence).isPresent();
  }

  /** Every timeline; empty while an update is half read, as reading could not go on from them. */
  synchronized Optional<Checkpoint> checkpoint() {
    return unfinished.isEmpty()
        ? Optional.of(new Checkpoint(Map.copyOf(timelines)))
        : Optional.empty();
  }

  void restore(Checkpoint checkpoint) {
    timelines.putAll(checkpoint.timelines());
  }
}
