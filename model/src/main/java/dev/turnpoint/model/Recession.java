package dev.turnpoint.model;

import org.jspecify.annotations.Nullable;

/**
 * The periods after a peak, through the trough.
 *
 * @param trough null while the recession has no dated end
 */
public record Recession(ReferenceDate peak, @Nullable ReferenceDate trough) {

  private static final int GRACE_MONTHS = 3;

  public Recession {
    if (trough != null && trough.month().since(peak.month()) <= 0) {
      throw new InputException(
          "The trough %s is not after its peak %s. A recession runs from a peak to a later trough."
              .formatted(trough.month(), peak.month()));
    }
  }

  /** Whether a period is in it or within three months of it. An alarm there is not a false one. */
  public boolean isNear(Period period) {
    return distanceTo(period) <= GRACE_MONTHS / period.frequency().months();
  }

  /** How many periods lie from this one to the nearest recession period; 0 inside. */
  int distanceTo(Period period) {
    int before = peak.period(period.frequency()).plus(1).since(period);
    int after = trough == null ? 0 : period.since(trough.period(period.frequency()));
    return Math.max(0, Math.max(before, after));
  }
}
