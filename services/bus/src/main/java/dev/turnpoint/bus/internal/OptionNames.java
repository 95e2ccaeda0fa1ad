package dev.turnpoint.bus.internal;

import java.util.Locale;

/** A setting is spelt in camel case in JSON and queries, and with hyphens on the command line. */
public final class OptionNames {
  private OptionNames() {}

  /** Turns {@code raiseAt} into {@code raise-at}. */
  public static String hyphenated(String camelCase) {
    return camelCase.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }
}
