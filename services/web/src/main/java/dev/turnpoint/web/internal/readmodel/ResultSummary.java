package dev.turnpoint.web.internal.readmodel;

import dev.turnpoint.schemas.ProbabilityEvent;
import java.time.Instant;

/**
 * The summary of one update that is kept in memory. The rest stays in Kafka.
 *
 * @param location where its records are in the posteriors topic
 */
public record ResultSummary(
    long sequence,
    String releaseId,
    long releasedMillis,
    String period,
    double nowcast,
    double monteCarloError,
    double observedShare,
    boolean pseudoRealTime,
    boolean converged,
    boolean settled,
    UpdateLocation location) {

  /** The offsets of an update's first and last records, Kafka's time for it, and what it holds. */
  public record UpdateLocation(
      long first, long last, long timestamp, boolean parameters, boolean crossSection) {}

  public ResultSummary {
    // Every model of a dataset repeats these.
    releaseId = releaseId.intern();
    period = period.intern();
  }

  static ResultSummary of(ProbabilityEvent event, UpdateLocation location) {
    return new ResultSummary(
        event.getSequence(),
        event.getReleaseId(),
        event.getReleased().toEpochMilli(),
        event.getPeriod(),
        event.getNowcast(),
        event.getMonteCarloError(),
        event.getObservedShare(),
        event.getPseudoRealTime(),
        event.getDiagnostics().getConverged(),
        event.getSettled(),
        location);
  }

  public Instant released() {
    return Instant.ofEpochMilli(releasedMillis);
  }
}
