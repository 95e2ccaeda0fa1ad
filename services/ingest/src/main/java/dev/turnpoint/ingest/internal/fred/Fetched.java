package dev.turnpoint.ingest.internal.fred;

import dev.turnpoint.bus.internal.release.Archive;
import dev.turnpoint.bus.internal.release.Release;
import dev.turnpoint.bus.internal.release.ReleaseLog;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How far downloads into a dataset have come. The archive is the only record, so a restart, or
 * another machine, resumes where the last release left off. Withdrawn releases count as fetched.
 */
public final class Fetched {
  private final Set<String> ids = new HashSet<>();
  private final Map<String, LocalDate> apiSeries = new HashMap<>();
  private final Map<FredDatabase, LocalDate> databases = new HashMap<>();

  /** Reads a dataset's archive. */
  public static Fetched in(ReleaseLog log, String dataset) {
    Fetched fetched = new Fetched();
    try (Archive archive = log.archive(dataset)) {
      archive.entries().forEach(entry -> fetched.add(archive.read(entry)));
    }
    return fetched;
  }

  public void add(Release release) {
    ids.add(release.id());
    if (release.source().equals(FredVintages.SOURCE)) {
      release.series().forEach(one -> apiSeries.merge(one.name(), release.date(), Fetched::later));
    }
    if (!release.pseudoRealTime()) {
      FredDatabase.of(release)
          .ifPresent(one -> databases.merge(one, release.date(), Fetched::later));
    }
  }

  public boolean holds(Release release) {
    return ids.contains(release.id());
  }

  /** The day of each series' last release from the API. */
  public Map<String, LocalDate> apiSeries() {
    return Map.copyOf(apiSeries);
  }

  /** The month of a database's newest vintage. */
  public Optional<YearMonth> newest(FredDatabase database) {
    return Optional.ofNullable(databases.get(database)).map(YearMonth::from);
  }

  private static LocalDate later(LocalDate one, LocalDate other) {
    return one.isAfter(other) ? one : other;
  }
}
