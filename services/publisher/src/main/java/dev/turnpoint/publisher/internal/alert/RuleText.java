package dev.turnpoint.publisher.internal.alert;

import dev.turnpoint.schemas.AlertRule;
import dev.turnpoint.schemas.AlertWatch;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;

/** Rules and their events in plain words. */
public final class RuleText {
  private RuleText() {}

  /** When the rule raises and clears. */
  public static String condition(AlertRule rule) {
    if (rule.getWatch() == AlertWatch.STALENESS) {
      return "no release of %s for %s"
          .formatted(rule.getDataset(), Spans.text(rule.getStaleAfterSeconds()));
    }
    return "%s %s: raise at %s%s, clear at %s%s"
        .formatted(
            rule.getModel(),
            rule.getHorizon() == null
                ? "nowcast"
                : "recession within " + periods(rule.getHorizon()),
            rule.getRaiseAt(),
            holding(rule.getRaisePeriods()),
            rule.getClearAt(),
            holding(rule.getClearPeriods()));
  }

  /** What a model says, as a sentence. */
  static String finding(AlertRule rule, Reading reading, double probability) {
    return String.format(
        Locale.ROOT,
        "%s puts the probability of recession %s %s at %.3f, on data released %s%s.",
        rule.getModel(),
        rule.getHorizon() == null ? "in" : "within " + periods(rule.getHorizon()) + " of",
        reading.period(),
        probability,
        LocalDate.ofInstant(reading.released(), ZoneOffset.UTC),
        reading.pseudoRealTime() ? " (pseudo real time)" : "");
  }

  static String periods(int count) {
    return count == 1 ? "1 period" : count + " periods";
  }

  private static String holding(int count) {
    return count == 1 ? "" : " for " + periods(count);
  }
}
