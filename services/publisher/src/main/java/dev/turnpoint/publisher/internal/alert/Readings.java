package dev.turnpoint.publisher.internal.alert;

import static java.util.Objects.requireNonNull;

import dev.turnpoint.model.Period;
import dev.turnpoint.schemas.AlertRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * A model's recent first prints: for each period, the last reading taken while it was the newest.
 * Revisions of one period replace each other, so they never count as several periods.
 *
 * @param byPeriod oldest first
 */
public record Readings(List<Reading> byPeriod) {
  public static final Readings NONE = new Readings(List.of());

  /** Leaves room for periods that a rule passes over. */
  private static final int KEPT = RuleRequest.MOST_PERIODS + 12;

  /** Adds the newest reading. It ousts those of its own or a later period, and withdrawn ones. */
  public Readings with(Reading newest) {
    Period now = Period.parse(newest.period());
    List<Reading> kept = new ArrayList<>();
    for (Reading reading : byPeriod) {
      Period then = Period.parse(reading.period());
      if (then.frequency() == now.frequency()
          && then.compareTo(now) < 0
          && !reading.releaseId().equals(newest.withdrawnReleaseId())) {
        kept.add(reading);
      }
    }
    kept.add(newest);
    return new Readings(List.copyOf(kept.subList(Math.max(0, kept.size() - KEPT), kept.size())));
  }

  public Optional<Reading> newest() {
    return last(byPeriod);
  }

  /** The newest reading that a rule does not pass over. */
  Optional<Reading> newestFor(AlertRule rule) {
    return last(countedBy(rule));
  }

  boolean raise(AlertRule rule) {
    return hold(rule, rule.getRaisePeriods(), value -> value >= rule.getRaiseAt());
  }

  /** Whether an alert is raised now, given whether it was before the newest reading. */
  boolean raised(AlertRule rule, boolean before) {
    return before
        ? !hold(rule, rule.getClearPeriods(), value -> value <= rule.getClearAt())
        : raise(rule);
  }

  /** Judges again each reading from a period on, and the newest in any case. */
  boolean raisedSince(Period first, AlertRule rule, boolean before) {
    boolean raised = before;
    for (int count = 1; count < byPeriod.size(); count++) {
      if (!Period.parse(byPeriod.get(count - 1).period()).lastDay().isBefore(first.firstDay())) {
        raised = new Readings(byPeriod.subList(0, count)).raised(rule, raised);
      }
    }
    return raised(rule, raised);
  }

  private boolean hold(AlertRule rule, int periods, DoublePredicate condition) {
    List<Reading> counted = countedBy(rule);
    return counted.size() >= periods
        && counted.stream()
            .skip(counted.size() - periods)
            .allMatch(reading -> condition.test(requireNonNull(reading.watchedBy(rule))));
  }

  private List<Reading> countedBy(AlertRule rule) {
    return byPeriod.stream().filter(reading -> reading.obstacle(rule) == null).toList();
  }

  private static Optional<Reading> last(List<Reading> readings) {
    return readings.stream().reduce((older, newer) -> newer);
  }
}
