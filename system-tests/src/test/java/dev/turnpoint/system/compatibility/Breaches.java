package dev.turnpoint.system.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import picocli.CommandLine.Range;

/** The ways in which the present build would break a program written for a released one. */
final class Breaches {
  static final String ARITY = "arity=";

  /** Columns that the manual places last in a file, where a program may count from the end. */
  private static final List<List<String>> CLOSING_COLUMNS =
      List.of(List.of("released", "pseudoRealTime"), List.of("pseudo_real_time"));

  private Breaches() {}

  /** Every name and word stays, and nothing that was released gains a required part. */
  static List<String> ofNames(Surface released, Surface present) {
    List<String> breaches = changes(released, present, Breaches::keepsWords, "Restore it.");
    present
        .entries()
        .forEach(
            (name, words) -> {
              if (words.contains(Surface.REQUIRED)
                  && !released.entries().containsKey(name)
                  && released.entries().containsKey(name.substring(0, name.lastIndexOf(' ')))) {
                breaches.add("'%s' is new and required. Give it a default.".formatted(name));
              }
            });
    return breaches;
  }

  /** Every column keeps its name and place: closing ones from the end, others from the start. */
  static List<String> ofColumns(Surface released, Surface present) {
    return changes(
        released,
        present,
        Breaches::keepsColumns,
        "Restore the columns. New ones go last, but before the closing columns.");
  }

  private static List<String> changes(
      Surface released,
      Surface present,
      BiPredicate<List<String>, List<String>> kept,
      String remedy) {
    List<String> breaches = new ArrayList<>();
    released
        .entries()
        .forEach(
            (name, before) -> {
              List<String> now = present.entries().get(name);
              if (now == null) {
                breaches.add("'%s' is gone. Restore it.".formatted(name));
              } else if (!kept.test(before, now)) {
                breaches.add("'%s' was %s and is %s. %s".formatted(name, before, now, remedy));
              }
            });
    return breaches;
  }

  private static boolean keepsWords(List<String> before, List<String> now) {
    return before.stream().allMatch(old -> now.stream().anyMatch(word -> allows(word, old)));
  }

  private static boolean allows(String word, String old) {
    if (word.startsWith(ARITY) && old.startsWith(ARITY)) {
      Range now = Range.valueOf(word.substring(ARITY.length()));
      Range before = Range.valueOf(old.substring(ARITY.length()));
      // A flag that took no value would swallow the argument after it.
      return now.min() <= before.min()
          && now.max() >= before.max()
          && (before.max() > 0 || now.max() == 0);
    }
    return word.equals(old) || (old.equals(Surface.REQUIRED) && word.equals(Surface.OPTIONAL));
  }

  private static boolean keepsColumns(List<String> before, List<String> now) {
    List<String> closing =
        CLOSING_COLUMNS.stream().filter(end -> endsWith(before, end)).findFirst().orElse(List.of());
    int leading = before.size() - closing.size();
    return now.size() >= before.size()
        && now.subList(0, leading).equals(before.subList(0, leading))
        && endsWith(now, closing);
  }

  private static boolean endsWith(List<String> columns, List<String> end) {
    return columns.subList(Math.max(0, columns.size() - end.size()), columns.size()).equals(end);
  }
}
