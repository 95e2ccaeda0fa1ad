package dev.turnpoint.model.internal.score;

import dev.turnpoint.model.Period;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A forecaster's first word on a period.
 *
 * @param released null for a peer that gives no dates
 * @param strength what ranks periods for the AUROC: the probability, or a rule's own indicator
 */
public record Print(
    Period period, @Nullable LocalDate released, double probability, double strength) {

  public Print(Period period, @Nullable LocalDate released, double probability) {
    this(period, released, probability, probability);
  }
}
