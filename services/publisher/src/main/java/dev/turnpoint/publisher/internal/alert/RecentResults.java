package dev.turnpoint.publisher.internal.alert;

import static java.util.Objects.requireNonNull;

import dev.turnpoint.alerts.internal.rule.RuleRequest;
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
public record RecentResults(List<SettledResult> taken) {
  public static final RecentResults NONE = new RecentResults(List.of());

  /** Periods further apart than this are not in a row: too much happened unseen between them. */
  private static final int MAX_STEP_MONTHS = 6;

  /** Leaves room for periods that a rule passes over. */
  private static final int PERIODS_KEPT = RuleRequest.MAX_PERIODS + 12;

  private static final int KEPT_OF_A_PERIOD = 8;

  /** Adds the newest reading. It ousts those of a later period, and withdrawn ones. */
  public RecentResults with(SettledResult newest) {
    Period now = Period.parse(newest.period());
    NavigableMap<Period, Deque<SettledResult>> kept = new TreeMap<>();
    for (SettledResult reading : Stream.concat(taken.stream(), Stream.of(newest)).toList()) {
      Period then = Period.parse(reading.period());
      if (then.frequency() == now.frequency()
          && then.compareTo(now) <= 0
          && !reading.releaseId().equals(newest.withdrawnReleaseId())) {
        Deque<SettledResult> revisions = kept.computeIfAbsent(then, key -> new ArrayDeque<>());
        revisions.add(reading);
        if (revisions.size() > KEPT_OF_A_PERIOD) {
          revisions.remove();
        }
      }
    }
    return new RecentResults(
        kept.values().stream()
            .skip(Math.max(0, kept.size() - PERIODS_KEPT))
            .flatMap(Deque::stream)
            .toList());
  }

  public Optional<SettledResult> newest() {
    return last(taken);
  }

  /** Whether a period lies too far after another to follow it in a run. */
  static boolean isGap(String earlier, String later) {
    return Period.parse(earlier)
        .lastDay()
        .plusDays(1)
        .plusMonths(MAX_STEP_MONTHS)
        .isBefore(Period.parse(later).lastDay());
  }

  /** The newest reading that a rule does not pass over. */
  Optional<SettledResult> newestFor(AlertRule rule) {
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
    List<SettledResult> periods = byPeriod();
    boolean raised = before;
    for (int i = 0; i < periods.size(); i++) {
      boolean due = !Period.parse(periods.get(i).period()).lastDay().isBefore(first.firstDay());
      if (due || i == periods.size() - 1) {
        boolean carried = raised && !(due && followsGap(periods, i));
        raised = new RecentResults(periods.subList(0, i + 1)).raised(rule, carried);
      }
    }
    return raised;
  }

  private boolean hold(AlertRule rule, int periods, DoublePredicate condition) {
    List<SettledResult> counted = countedBy(rule);
    return counted.size() >= periods
        && counted.stream()
            .skip(counted.size() - periods)
            .allMatch(reading -> condition.test(requireNonNull(reading.watchedBy(rule))));
  }

  /** The periods since the last gap that a rule does not pass over. */
  private List<SettledResult> countedBy(AlertRule rule) {
    List<SettledResult> periods = byPeriod();
    int start =
        IntStream.range(0, periods.size()).filter(i -> followsGap(periods, i)).max().orElse(0);
    return periods.stream().skip(start).filter(reading -> reading.obstacle(rule) == null).toList();
  }

  private List<SettledResult> byPeriod() {
    Map<String, SettledResult> lastOfEach = new LinkedHashMap<>();
    taken.forEach(reading -> lastOfEach.put(reading.period(), reading));
    return List.copyOf(lastOfEach.values());
  }

  private static boolean followsGap(List<SettledResult> periods, int index) {
    return index > 0 && isGap(periods.get(index - 1).period(), periods.get(index).period());
  }

  private static Optional<SettledResult> last(List<SettledResult> readings) {
    return readings.stream().reduce((older, newer) -> newer);
  }
}
