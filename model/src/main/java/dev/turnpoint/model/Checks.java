package dev.turnpoint.model;

/** Range checks whose messages name the setting as a model file does. */
final class Checks {
  private Checks() {}

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }

  static void between(String setting, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException("%s is %s. Use %s to %s.".formatted(setting, value, least, most));
    }
  }

  static void positive(String setting, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException("%s is %s. Use a number above 0.".formatted(setting, value));
    }
  }
}
