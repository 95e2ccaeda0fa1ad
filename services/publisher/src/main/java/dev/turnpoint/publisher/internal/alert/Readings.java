package dev.turnpoint.publisher.internal.alert;

import static java.util.Objects.requireNonNull;

import dev.turnpoint.model.Period;
import dev.turnpoint.schemas.AlertRule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model's recent readings. Each period counts once, by the last reading taken while it was the
 * newest; the earlier ones are kept in case that one is withdrawn. Stored as JSON, so the names are
 * a format.
 *
 * @param taken oldest first
 */
public record Readings(List<Reading> taken) {
  public static final Readings NONE = new Readings(List.of());

  /** Periods further apart than this are not in a row: too much happened unseen between them. */
  private static final int LONGEST_STEP_MONTHS = 6;

  /** Leaves room for periods that a rule passes over. */
  private static final int PERIODS_KEPT = RuleRequest.MOST_PERIODS + 12;

  private static final int KEPT_OF_A_PERIOD = 8;

  /** Adds the newest reading. It ousts those of a later period, and withdrawn ones. */
  public Readings with(Reading newest) {
    Period now = Period.parse(newest.period());
    NavigableMap<Period, Deque<Reading>> kept = new TreeMap<>();
    for (Reading reading : Stream.concat(taken.stream(), Stream.of(newest)).toList()) {
      Period then = Period.parse(reading.period());
      if (then.frequency() == now.frequency()
          && then.compareTo(now) <= 0
          && !reading.releaseId().equals(newest.withdrawnReleaseId())) {
        Deque<Reading> revisions = kept.computeIfAbsent(then, key -> new ArrayDeque<>());
        revisions.add(reading);
        if (revisions.size() > KEPT_OF_A_PERIOD) {
          revisions.remove();
        }
      }
    }
    return new Readings(
        kept.values().stream()
            .skip(Math.max(0, kept.size() - PERIODS_KEPT))
            .flatMap(Deque::stream)
            .toList());
  }

  /** Those taken before a release; all, if none is of that release. */
  public Readings before(String releaseId) {
    return new Readings(
        taken.stream().takeWhile(reading -> !reading.releaseId().equals(releaseId)).toList());
  }

  public Optional<Reading> newest() {
    return last(taken);
  }

  /** Whether a period lies too far after another to follow it in a run. */
  static boolean isGap(String earlier, String later) {
    return Period.parse(earlier)
        .lastDay()
        .plusDays(1)
        .plusMonths(LONGEST_STEP_MONTHS)
        .isBefore(Period.parse(later).lastDay());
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

  /** Judges again each period from one on, and the newest in any case. */
  boolean raisedSince(Period first, AlertRule rule, boolean before) {
    List<Reading> periods = byPeriod();
    boolean raised = before;
    for (int i = 0; i < periods.size(); i++) {
      boolean due = !Period.parse(periods.get(i).period()).lastDay().isBefore(first.firstDay());
      if (due || i == periods.size() - 1) {
        boolean carried = raised && !(due && followsGap(periods, i));
        raised = new Readings(periods.subList(0, i + 1)).raised(rule, carried);
      }
    }
    return raised;
  }

  private boolean hold(AlertRule rule, int periods, DoublePredicate condition) {
    List<Reading> counted = countedBy(rule);
    return counted.size() >= periods
        && counted.stream()
            .skip(counted.size() - periods)
            .allMatch(reading -> condition.test(requireNonNull(reading.watchedBy(rule))));
  }

  /** The periods since the last gap that a rule does not pass over. */
  private List<Reading> countedBy(AlertRule rule) {
    List<Reading> periods = byPeriod();
    int start =
        IntStream.range(0, periods.size()).filter(i -> followsGap(periods, i)).max().orElse(0);
    return periods.stream().skip(start).filter(reading -> reading.obstacle(rule) == null).toList();
  }

  private List<Reading> byPeriod() {
    Map<String, Reading> lastOfEach = new LinkedHashMap<>();
    taken.forEach(reading -> lastOfEach.put(reading.period(), reading));
    return List.copyOf(lastOfEach.values());
  }

  private static boolean followsGap(List<Reading> periods, int index) {
    return index > 0 && isGap(periods.get(index - 1).period(), periods.get(index).period());
  }

  private static Optional<Reading> last(List<Reading> readings) {
    return readings.stream().reduce((older, newer) -> newer);
  }
}
