package dev.turnpoint.common.internal;

import java.util.Collection;
import java.util.stream.Collectors;

/** Names in a message, cut short when there are many. */
public final class Listing {
  private static final int NAMED = 6;

  private Listing() {}

  public static String of(Collection<String> names) {
    return of(names, NAMED);
  }

  public static String of(Collection<String> names, int most) {
    String first = names.stream().limit(most).collect(Collectors.joining(", "));
    return names.size() <= most ? first : first + " and " + (names.size() - most) + " more";
  }
}
