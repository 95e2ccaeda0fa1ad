package dev.turnpoint.releases.internal;

import dev.turnpoint.model.InputException;
import java.util.regex.Pattern;

/** The rule for names of datasets and models, which appear in keys, paths and metrics. */
public final class Names {
  private static final Pattern VALID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

  private Names() {}

  /** Returns the name, or refuses it; {@code what} says what it names. */
  public static String require(String what, String name) {
    if (!VALID.matcher(name).matches()) {
      throw new InputException(
          "'%s' cannot name a %s. Use up to 100 letters, digits, dots, hyphens and underscores, beginning with a letter or digit."
              .formatted(name, what));
    }
    return name;
  }
}
