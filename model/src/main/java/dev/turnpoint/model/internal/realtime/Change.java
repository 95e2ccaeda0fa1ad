package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Period;
import java.util.List;

/**
 * Why the nowcast moved since the previous release's settled one. The four parts add up to the
 * total, and the series and the groups each add up to the two parts that data caused.
 *
 * @param groups largest first; each has its own name as its group
 * @param series largest first
 */
public record Change(
    Period previousPeriod,
    double previousNowcast,
    double total,
    double periodPassing,
    double newObservations,
    double revisions,
    double reestimation,
    List<Contribution> groups,
    List<Contribution> series) {

  /** What the data of one series or group did to the nowcast. */
  public record Contribution(String name, String group, double newObservations, double revisions) {
    double size() {
      return Math.abs(newObservations + revisions);
    }
  }

  /** No move yet, for when there is no filtering update and all is put down to re-estimation. */
  static Change none(Period previousPeriod, double previousNowcast) {
    return new Change(previousPeriod, previousNowcast, 0, 0, 0, 0, 0, List.of(), List.of());
  }

  /** This change carried on to the nowcast of a re-estimation on the same data. */
  Change reestimatedTo(double nowcast) {
    double newTotal = nowcast - previousNowcast;
    return new Change(
        previousPeriod,
        previousNowcast,
        newTotal,
        periodPassing,
        newObservations,
        revisions,
        newTotal - total,
        groups,
        series);
  }
}
