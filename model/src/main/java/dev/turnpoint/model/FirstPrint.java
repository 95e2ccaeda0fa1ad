package dev.turnpoint.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The probability of recession that a forecaster first published for a period.
 *
 * @param released null if the date is unknown
 * @param strength what ranks periods for the AUROC: the probability, or a rule's own indicator
 */
public record FirstPrint(
    Period period, @Nullable LocalDate released, double probability, double strength) {

  /** Checks the probability. */
  public FirstPrint {
    if (!(probability >= 0 && probability <= 1)) {
      throw new InputException(
          "The probability for %s is %s. Give 0 to 1, not a percentage."
              .formatted(period, probability));
    }
  }

  /** A print that is ranked by its probability. */
  public FirstPrint(Period period, @Nullable LocalDate released, double probability) {
    this(period, released, probability, probability);
  }
}
