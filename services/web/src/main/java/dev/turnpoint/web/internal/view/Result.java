package dev.turnpoint.web.internal.view;

import dev.turnpoint.schemas.ProbabilityEvent;
import java.time.Instant;

/**
 * The little that is kept in memory of one update. The rest stays in Kafka.
 *
 * @param location where its records lie in the posteriors topic
 */
public record Result(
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
    Location location) {

  /** The offsets of an update's first and last records, Kafka's time for it, and what it holds. */
  public record Location(
      long first, long last, long timestamp, boolean parameters, boolean crossSection) {}

  public Result {
    // Every model of a dataset repeats these.
    releaseId = releaseId.intern();
    period = period.intern();
  }

  static Result of(ProbabilityEvent event, Location location) {
    return new Result(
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
