package dev.turnpoint.web.internal.readmodel;

import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.web.internal.readmodel.ResultSummary.UpdateLocation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Turns the posteriors topic into a history for each model. An update appears only when all its
 * records have been read. Other models' records may come between them.
 */
final class ResultIndex {
  private final Map<String, ResultHistory> histories = new ConcurrentHashMap<>();
  private final Map<String, Long> retractedAt = new ConcurrentHashMap<>();
  private final Map<String, PartialUpdate> partialUpdates = new HashMap<>();

  private record PartialUpdate(ProbabilityEvent event, UpdateLocation location, int missing) {}

  synchronized void add(Entry<Posterior> entry) {
    Posterior record = entry.value();
    if (record == null) {
      return;
    }
    String model = record.getModel();
    if (record.getRetraction() != null) {
      retractedAt.put(model, record.getSequence());
      histories.put(model, history(model).without(record.getRetraction()));
      return;
    }
    long timestamp = entry.timestamp().toEpochMilli();
    PartialUpdate update = partialUpdates.remove(model);
    if (record.getProbability() != null) {
      boolean crossSection = record.getCrossSection() != null;
      UpdateLocation start =
          new UpdateLocation(entry.offset(), entry.offset(), timestamp, false, crossSection);
      update = new PartialUpdate(record.getProbability(), start, record.getRecords());
    }
    if (update == null || update.event().getSequence() != record.getSequence()) {
      return;
    }
    UpdateLocation known = update.location();
    boolean parameters = known.parameters() || !record.getParameters().isEmpty();
    UpdateLocation location =
        new UpdateLocation(
            known.first(), entry.offset(), timestamp, parameters, known.crossSection());
    if (update.missing() > 1) {
      partialUpdates.put(model, new PartialUpdate(update.event(), location, update.missing() - 1));
    } else {
      ResultSummary result = ResultSummary.of(update.event(), location);
      histories.put(model, history(model).with(result, update.event().getWithdrawnReleaseId()));
    }
  }

  ResultHistory history(String model) {
    return histories.getOrDefault(model, ResultHistory.EMPTY);
  }

  /** Whether an update has been read, even if its result has since been retracted. */
  boolean hasRead(String model, long sequence) {
    return retractedAt.getOrDefault(model, 0L) >= sequence
        || history(model).latest().filter(last -> last.sequence() >= sequence).isPresent();
  }

  /** Empty while an update is partly read, because reading could not resume from there. */
  synchronized Optional<IndexCheckpoint> checkpoint() {
    return partialUpdates.isEmpty()
        ? Optional.of(new IndexCheckpoint(Map.copyOf(histories)))
        : Optional.empty();
  }

  void restore(IndexCheckpoint checkpoint) {
    histories.putAll(checkpoint.histories());
  }
}
