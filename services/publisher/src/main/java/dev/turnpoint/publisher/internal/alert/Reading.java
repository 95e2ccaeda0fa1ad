package dev.turnpoint.publisher.internal.alert;

import dev.turnpoint.schemas.AlertRule;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.HorizonForecast;
import dev.turnpoint.schemas.ProbabilityEvent;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What rules need of one settled update. Stored as JSON, so the names are a format.
 *
 * @param within P(recession within h periods), for h from 1
 */
public record Reading(
    String dataset,
    long sequence,
    String releaseId,
    long releasedMillis,
    String period,
    double nowcast,
    List<Double> within,
    double observedShare,
    boolean pseudoRealTime,
    @Nullable String withdrawnReleaseId) {

  /** Takes the reading from the first record of an update. */
  public static Reading of(ProbabilityEvent event, @Nullable ForecastEvent forecast) {
    return new Reading(
        event.getDataset(),
        event.getSequence(),
        event.getReleaseId(),
        event.getReleased().toEpochMilli(),
        event.getPeriod(),
        event.getNowcast(),
        forecast == null
            ? List.of()
            : forecast.getHorizons().stream().map(HorizonForecast::getRecessionWithin).toList(),
        event.getObservedShare(),
        event.getPseudoRealTime(),
        event.getWithdrawnReleaseId());
  }

  /** This reading, standing in for a correction that could not be made. */
  public Reading correcting(@Nullable String withdrawnId) {
    return new Reading(
        dataset,
        sequence,
        releaseId,
        releasedMillis,
        period,
        nowcast,
        within,
        observedShare,
        pseudoRealTime,
        withdrawnId);
  }

  public Instant released() {
    return Instant.ofEpochMilli(releasedMillis);
  }

  /** The probability that a rule watches; null when the model does not forecast so far. */
  @Nullable Double watchedBy(AlertRule rule) {
    Integer horizon = rule.getHorizon();
    if (horizon == null) {
      return nowcast;
    }
    return horizon <= within.size() ? within.get(horizon - 1) : null;
  }

  /** Why a rule passes over this reading; null when it counts. */
  @Nullable String obstacle(AlertRule rule) {
    if (watchedBy(rule) == null) {
      return "The model forecasts only %s ahead. Shorten the rule's horizon or lengthen the model's."
          .formatted(RuleText.periods(within.size()));
    }
    if (observedShare < rule.getMinObservedShare()) {
      return String.format(
          Locale.ROOT,
          "Only %.0f%% of the series are observed for %s; the rule waits for %.0f%%.",
          Math.floor(100 * observedShare),
          period,
          100 * rule.getMinObservedShare());
    }
    return null;
  }
}
