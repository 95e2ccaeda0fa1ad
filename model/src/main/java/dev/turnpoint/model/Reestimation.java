package dev.turnpoint.model;

/** Which releases are followed by a re-estimation as well as a filtering update. */
public sealed interface Reestimation {
  /** After every release. */
  Reestimation EVERY_RELEASE = new Every(1);

  /**
   * Whether to re-estimate now.
   *
   * @param releases how many have come since the last estimation, this one included
   * @param newPeriod whether the sample has gained a period since then
   */
  boolean isDue(int releases, boolean newPeriod);

  /** After every given number of releases. */
  record Every(int releases) implements Reestimation {
    /** Checks the count. */
    public Every {
      Checks.between("reestimate", releases, 1, 1_000_000);
    }

    @Override
    public boolean isDue(int since, boolean newPeriod) {
      return since >= releases;
    }
  }

  /** After a release that adds a period. */
  record OnNewPeriod() implements Reestimation {
    @Override
    public boolean isDue(int releases, boolean newPeriod) {
      return newPeriod;
    }
  }
}
