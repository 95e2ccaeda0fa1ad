package dev.turnpoint.replay.internal.score;

import dev.turnpoint.model.Period;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A peak or trough that a model called in real time.
 *
 * @param period the date that it first gave
 * @param finalPeriod the date after the moves of the next two years; null if the call was withdrawn
 */
public record TurningPointCall(
    boolean peak, Period period, LocalDate released, @Nullable Period finalPeriod) {

  /** This call moved to another period, or withdrawn if that is null. */
  public TurningPointCall movedTo(@Nullable Period newPeriod) {
    return new TurningPointCall(peak, period, released, newPeriod);
  }
}
