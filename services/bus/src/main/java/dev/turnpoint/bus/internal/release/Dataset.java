package dev.turnpoint.bus.internal.release;

import dev.turnpoint.model.Series;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a sequence of releases adds up to.
 *
 * <p>A restated series replaces the held one whole, so vintages are never spliced. A series never
 * gives way to an older one; of two with the same release time, the later in the log wins.
 */
public final class Dataset {
  /** The series that a release set, and those that the dataset lost with it. */
  public record Change(List<SeriesKey> set, List<SeriesKey> dropped) {
    /** True if newer values are held for everything that the release carries. */
    public boolean late() {
      return set.isEmpty() && dropped.isEmpty();
    }
  }

  private final Map<SeriesKey, HeldSeries> held = new TreeMap<>();

  public Dataset() {}

  public Dataset(Collection<HeldSeries> series) {
    series.forEach(one -> held.put(SeriesKey.of(one.series()), one));
  }

  /** Every series, by name. */
  public Collection<HeldSeries> all() {
    return Collections.unmodifiableCollection(held.values());
  }

  public Optional<HeldSeries> get(SeriesKey key) {
    return Optional.ofNullable(held.get(key));
  }

  /** The time of the newest release in the dataset. */
  public Optional<Instant> asOf() {
    return held.values().stream().map(HeldSeries::released).max(Comparator.naturalOrder());
  }

  public Change apply(Release release) {
    String collection = release.amendment() ? null : release.collection();
    List<HeldSeries> members = members(collection);
    // An older vintage must not bring back series that its successor dropped.
    if (!members.isEmpty() && members.stream().allMatch(one -> isNewer(one, release))) {
      return new Change(List.of(), List.of());
    }
    List<SeriesKey> set = new ArrayList<>();
    for (Series series : release.series()) {
      SeriesKey key = SeriesKey.of(series);
      HeldSeries old = held.get(key);
      if (old == null || !isNewer(old, release)) {
        held.put(key, merged(old, series, release, collection));
        set.add(key);
      }
    }
    Set<SeriesKey> carried = Set.copyOf(set);
    List<SeriesKey> dropped = new ArrayList<>();
    for (HeldSeries member : members) {
      SeriesKey key = SeriesKey.of(member.series());
      if (!isNewer(member, release) && !carried.contains(key)) {
        held.remove(key);
        dropped.add(key);
      }
    }
    return new Change(set, dropped);
  }

  /** Puts other series in the place of all that are held, as a withdrawal does. */
  public Change replaceAll(Collection<HeldSeries> series) {
    Map<SeriesKey, HeldSeries> next = new Dataset(series).held;
    List<SeriesKey> dropped = held.keySet().stream().filter(key -> !next.containsKey(key)).toList();
    held.clear();
    held.putAll(next);
    return new Change(List.copyOf(next.keySet()), dropped);
  }

  private List<HeldSeries> members(@Nullable String collection) {
    return collection == null
        ? List.of()
        : held.values().stream().filter(one -> collection.equals(one.collection())).toList();
  }

  private static boolean isNewer(HeldSeries series, Release release) {
    return series.released().isAfter(release.released());
  }

  private static HeldSeries merged(
      @Nullable HeldSeries old, Series series, Release release, @Nullable String collection) {
    if (old == null || !release.amendment()) {
      return new HeldSeries(series, release.released(), collection, release.pseudoRealTime());
    }
    return new HeldSeries(
        Overlay.of(old.series(), series),
        release.released(),
        old.collection(),
        old.pseudoRealTime() || release.pseudoRealTime());
  }
}
