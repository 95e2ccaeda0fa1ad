package dev.turnpoint.replay.internal.input;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.HeldSeries;
import dev.turnpoint.releases.internal.SeriesKey;
import dev.turnpoint.replay.internal.input.Vintages.LazyRelease;
import dev.turnpoint.replay.internal.score.SahmRule;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The releases that a replay feeds: those within its dates, each once, trimmed to the series that
 * it needs.
 */
public final class ReleaseSelection implements Iterator<Release> {
  private final Iterator<LazyRelease> unread;
  private final Predicate<Series> wanted;
  private final Set<String> seen = new HashSet<>();
  private final Deque<Release> ready = new ArrayDeque<>();
  private final List<Release> earlier;
  private final int count;

  /** Reads up to the first release within the dates, so that a bad start fails at once. */
  public ReleaseSelection(Vintages vintages, ModelSpec model, DateRange dates) {
    List<LazyRelease> all = vintages.all();
    LocalDate first = all.get(0).date();
    if (dates.from() != null && YearMonth.from(dates.from()).isBefore(YearMonth.from(first))) {
      throw new InputException(
          ("--from %s is before the first vintage, of %s, so what was known then is not in this data."
                  + " Start later, or give one vintage with --pseudo-real-time.")
              .formatted(dates.from(), first));
    }
    wanted = wantedBy(model);
    List<LazyRelease> within = all.stream().filter(one -> dates.contains(one.date())).toList();
    count = within.size();
    unread = within.iterator();
    if (!hasNext()) {
      throw new InputException(
          "No release lies between --from and --to. These are release dates; the data has %s to %s."
              .formatted(first, all.get(all.size() - 1).date()));
    }
    Dataset held = new Dataset();
    all.stream()
        .filter(one -> dates.startsAfter(one.date()))
        .flatMap(one -> one.reader().get().stream())
        .forEach(release -> held.apply(trimmed(release)));
    earlier = notReplaced(held, ready.element());
  }

  /** The model's series, and the one that the Sahm rule reads. */
  static Predicate<Series> wantedBy(ModelSpec model) {
    Set<String> names = new HashSet<>(model.seriesNames());
    names.add(SahmRule.SERIES);
    return series -> names.contains(series.name());
  }

  /** The earlier data that the first release does not replace, as releases with earlier dates. */
  public List<Release> earlier() {
    return earlier;
  }

  /** How many releases lie within the dates, repeats included. */
  public int count() {
    return count;
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && unread.hasNext()) {
      Optional<Release> next = unread.next().reader().get();
      next.filter(release -> seen.add(release.id()))
          .ifPresent(release -> ready.add(trimmed(release)));
    }
    return !ready.isEmpty();
  }

  @Override
  public Release next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  /** One release for each collection, so that a later vintage still drops the series it lacks. */
  private List<Release> notReplaced(Dataset earlier, Release first) {
    Set<SeriesKey> gone = new HashSet<>();
    if (!first.amendment()) {
      Dataset.Diff change = new Dataset(earlier.all()).apply(first);
      gone.addAll(change.set());
      gone.addAll(change.dropped());
    }
    Map<String, List<HeldSeries>> collections = new TreeMap<>();
    for (HeldSeries held : earlier.all()) {
      if (wanted.test(held.series()) && !gone.contains(SeriesKey.of(held.series()))) {
        collections
            .computeIfAbsent(Objects.toString(held.collection(), ""), name -> new ArrayList<>())
            .add(held);
      }
    }
    return collections.values().stream()
        .map(held -> restatement(first.dataset(), held))
        .sorted(Comparator.comparing(Release::released))
        .toList();
  }

  private static Release restatement(String dataset, List<HeldSeries> held) {
    Instant newest = Collections.max(held.stream().map(HeldSeries::released).toList());
    return Release.of(dataset, newest, "earlier releases")
        .collection(held.get(0).collection())
        .pseudoRealTime(held.stream().anyMatch(HeldSeries::pseudoRealTime))
        .build(held.stream().map(HeldSeries::series).toList());
  }

  /** The same release, id kept, with only the wanted series; unchanged if it has none of them. */
  private Release trimmed(Release whole) {
    List<Series> kept = whole.series().stream().filter(wanted).toList();
    return kept.isEmpty()
        ? whole
        : new Release(
            whole.id(),
            whole.dataset(),
            whole.released(),
            whole.source(),
            whole.amendment(),
            whole.collection(),
            whole.pseudoRealTime(),
            kept);
  }
}
