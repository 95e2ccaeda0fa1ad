package dev.turnpoint.model;

import java.util.List;

/**
 * Why the nowcast moved since the previous release's settled one. The four parts add up to the
 * total, and the series and the groups each add up to the two parts that data caused.
 *
 * @param total the nowcast less {@code previousNowcast}
 * @param periodPassing what the earlier data and draws already implied for a later period
 * @param reestimation what new draws did on the same data; 0 in a filtering update
 * @param groups largest first; each has its own name as its group
 * @param series largest first
 */
public record Explanation(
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
    /** Both parts together. */
    public double total() {
      return newObservations + revisions;
    }
  }

  /** An explanation of no change, to which {@link #reestimatedTo} can add a re-estimation. */
  static Explanation none(Period previousPeriod, double previousNowcast) {
    return new Explanation(previousPeriod, previousNowcast, 0, 0, 0, 0, 0, List.of(), List.of());
  }

  /** This explanation with the further change made by a re-estimation on the same data. */
  Explanation reestimatedTo(double nowcast) {
    double newTotal = nowcast - previousNowcast;
    return new Explanation(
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
