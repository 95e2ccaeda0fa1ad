package dev.turnpoint.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A forecaster's first prints: one a period, oldest first. If a period has several, only the first
 * counts, so a later estimate never improves a score.
 */
public record TrackRecord(String name, List<FirstPrint> prints) {

  public TrackRecord {
    Map<Period, FirstPrint> first = new TreeMap<>();
    prints.forEach(print -> first.putIfAbsent(print.period(), print));
    prints = List.copyOf(first.values());
  }

  /** This record on the wanted periods. */
  public TrackRecord keeping(Predicate<Period> wanted) {
    return new TrackRecord(name, prints.stream().filter(p -> wanted.test(p.period())).toList());
  }

  /** This record on the periods that another has too. */
  public TrackRecord sharedWith(TrackRecord other) {
    Set<Period> theirs = other.prints.stream().map(FirstPrint::period).collect(Collectors.toSet());
    return keeping(theirs::contains);
  }

  public boolean isEmpty() {
    return prints.isEmpty();
  }

  public Period first() {
    return periodAt(0);
  }

  public Period last() {
    return periodAt(prints.size() - 1);
  }

  private Period periodAt(int index) {
    Checks.require(!isEmpty(), name + " has no first prints. Give it at least one.");
    return prints.get(index).period();
  }
}
