package dev.turnpoint.model;

/**
 * When the smoothed probability calls a peak or a trough.
 *
 * @param enter the level at or above which a recession is called
 * @param leave the level at or below which its end is called
 * @param periods how many periods in a row the level must hold
 */
public record TurningRule(double enter, double leave, int periods) {
  /** Checks the levels. */
  public TurningRule {
    Checks.require(
        leave > 0 && leave <= enter && enter < 1,
        "turning-points has enter %s and leave %s. Keep 0 < leave <= enter < 1."
            .formatted(enter, leave));
    Checks.between("periods", periods, 1, 120);
  }

  /** The rule of a model that names none. */
  public static TurningRule defaultFor(Frequency frequency) {
    return new TurningRule(0.8, 0.2, frequency == Frequency.MONTHLY ? 2 : 1);
  }
}
