package dev.turnpoint.model;

/**
 * A series on the right-hand side of every equation in a group.
 *
 * @param lag how many periods earlier its value is taken
 */
public record Regressor(String series, Transform transform, int lag, Coefficient coefficient) {
  /** Checks the lag. */
  public Regressor {
    Checks.between("The lag of regressor " + series, lag, 0, 120);
  }

  /** The series' name, with its lag if it has one: {@code SPREAD(-2)}. */
  public String label() {
    return lag == 0 ? series : series + "(-" + lag + ")";
  }

  /** How many coefficients a regressor has. */
  public enum Coefficient {
    /** One for each series. */
    FIXED,
    /** One for the whole group. */
    SHARED,
    /** One for each series and regime. */
    SWITCHING
  }
}
