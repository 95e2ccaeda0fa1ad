package dev.turnpoint.releases;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.internal.ContentId;
import dev.turnpoint.releases.internal.Names;
import dev.turnpoint.releases.internal.SeriesKey;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One publication of data.
 *
 * @param id tells a repeat from a new release; the builder derives it from everything but the
 *     source and the order of the series
 * @param source says where it came from, for people to read
 * @param amendment true if it only adds or corrects the periods that have a value; false if it
 *     restates each series that it carries
 * @param collection set when the release is the whole of a named collection, such as FRED-MD;
 *     series of the collection that it lacks are then dropped
 * @param pseudoRealTime true if it was cut from a later vintage
 */
public record Release(
    String id,
    String dataset,
    Instant released,
    String source,
    boolean amendment,
    @Nullable String collection,
    boolean pseudoRealTime,
    List<Series> series)
    implements Publication {

  public Release {
    Names.require("dataset", dataset);
    series = List.copyOf(series);
    if (series.isEmpty()) {
      throw new InputException(source + " holds no series. A release needs at least one.");
    }
    Set<SeriesKey> seen = new HashSet<>();
    for (Series one : series) {
      if (!seen.add(SeriesKey.of(one))) {
        throw new InputException(source + " holds " + one.name() + " twice. Rename or remove one.");
      }
    }
  }

  /** Starts a release that restates its series, unless the builder is told otherwise. */
  public static Builder of(String dataset, Instant released, String source) {
    return new Builder(dataset, released.truncatedTo(ChronoUnit.MILLIS), source);
  }

  /** Starts a release dated at midnight UTC on a day. */
  public static Builder of(String dataset, LocalDate released, String source) {
    return of(dataset, released.atStartOfDay(ZoneOffset.UTC).toInstant(), source);
  }

  /** The day of release, in UTC. */
  public LocalDate date() {
    return LocalDate.ofInstant(released, ZoneOffset.UTC);
  }

  /** Collects a release's options; {@link #build} derives the id. */
  public static final class Builder {
    private final String dataset;
    private final Instant released;
    private final String source;
    private boolean amendment;
    private @Nullable String collection;
    private boolean pseudoRealTime;

    private Builder(String dataset, Instant released, String source) {
      this.dataset = dataset;
      this.released = released;
      this.source = source;
    }

    /** Whether it only adds or corrects the periods that have a value. */
    public Builder amendment(boolean value) {
      amendment = value;
      return this;
    }

    /** The named collection of which it is the whole. */
    public Builder collection(@Nullable String name) {
      collection = name;
      return this;
    }

    /** Whether it was cut from a later vintage. */
    public Builder pseudoRealTime(boolean value) {
      pseudoRealTime = value;
      return this;
    }

    /** The release of these series, as published: in levels, with NaN for a missing value. */
    public Release build(List<Series> series) {
      String header =
          String.join(
              "\n",
              dataset,
              released.toString(),
              amendment ? "amendment" : "restatement",
              collection == null ? "" : collection,
              pseudoRealTime ? "pseudo" : "real");
      String id = ContentId.of(header, series);
      return new Release(
          id, dataset, released, source, amendment, collection, pseudoRealTime, series);
    }
  }
}
