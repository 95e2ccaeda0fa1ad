package dev.turnpoint.ingest.internal;

import java.util.Collection;
import java.util.stream.Collectors;

/** Names in a message, cut short when there are many. */
public final class Listing {
  private static final int NAMED = 6;

  private Listing() {}

  public static String of(Collection<String> names) {
    String first = names.stream().limit(NAMED).collect(Collectors.joining(", "));
    return names.size() <= NAMED ? first : first + " and " + (names.size() - NAMED) + " more";
  }
}
