package dev.turnpoint.model.internal.score;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Period;
import org.jspecify.annotations.Nullable;

/**
 * The periods after a peak, through the trough.
 *
 * @param trough null while the recession has no dated end
 */
public record Recession(DatedTurn peak, @Nullable DatedTurn trough) {

  public Recession {
    if (trough != null && trough.month().since(peak.month()) <= 0) {
      throw new InputException(
          "The trough %s is not after its peak %s. A recession runs from a peak to a later trough."
              .formatted(trough.month(), peak.month()));
    }
  }

  /** How many periods lie from this one to the nearest recession period; 0 inside. */
  public int distanceTo(Period period) {
    int before = peak.period(period.frequency()).plus(1).since(period);
    int after = trough == null ? 0 : period.since(trough.period(period.frequency()));
    return Math.max(0, Math.max(before, after));
  }
}
