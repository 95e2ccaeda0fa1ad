package dev.turnpoint.model;

import java.util.List;

/** Series that share autoregressive coefficients, regressors and a dependence weight. */
public record Group(String name, List<Member> members, List<Regressor> regressors) {
  /** Copies the lists. */
  public Group {
    Checks.require(!name.isBlank(), "A group has no name. Give every group one.");
    Checks.require(!members.isEmpty(), "Group " + name + " has no series. List at least one.");
    Checks.between("The number of regressors in group " + name, regressors.size(), 0, 20);
    members = List.copyOf(members);
    regressors = List.copyOf(regressors);
  }

  /** A group without regressors whose series share a transform. */
  public static Group of(String name, Transform transform, List<String> series) {
    return new Group(
        name, series.stream().map(one -> new Member(one, transform, false)).toList(), List.of());
  }

  /**
   * One modelled series.
   *
   * @param inverted true for a series that rises in recessions; it is negated after its transform
   */
  public record Member(String series, Transform transform, boolean inverted) {}
}
