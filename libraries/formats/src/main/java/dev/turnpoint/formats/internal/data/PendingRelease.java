package dev.turnpoint.formats.internal.data;

import dev.turnpoint.common.internal.Listing;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A release whose date is known and whose values are read on demand. */
public final class PendingRelease {
  private final List<FileVintage> parts;
  private final ReadOptions options;
  private final Instant released;

  PendingRelease(List<FileVintage> parts, ReadOptions options, @Nullable Instant fallback) {
    this.parts = parts;
    this.options = options;
    Instant time = isDated() ? parts.get(0).released() : fallback;
    if (time == null) {
      // Read the values first, so that an error in them is reported before the missing date.
      FileVintages.read(parts, (part, series) -> {});
      throw new InputException(
          parts.get(0).table()
              + ": has no release date. Give --released with the day on which the data came out,"
              + " such as --released 2008-10-31, or put that date in the file's name.");
    }
    released = time;
  }

  /** Whether the files or the user gave its date. */
  public boolean isDated() {
    return parts.get(0).released() != null;
  }

  public Instant released() {
    return released;
  }

  public LocalDate date() {
    return ReleaseTime.day(released);
  }

  public String dataset() {
    return Objects.requireNonNullElse(options.dataset(), parts.get(0).format().defaultDataset());
  }

  /** The names of its files, without their folders. */
  public String source() {
    return list(FileVintage::file);
  }

  /** The formats of its files, as shown to the user. */
  public String format() {
    return list(part -> part.format().toString());
  }

  private String list(Function<FileVintage, String> text) {
    return Listing.of(parts.stream().map(text).distinct().toList());
  }

  /** Reads the values, again on each call; empty for a vintage with no complete period. */
  public Optional<Release> read() {
    List<Series> series = FileVintages.read(parts, this::refuseLookAhead);
    if (series.isEmpty()) {
      return Optional.empty();
    }
    if (series.stream().anyMatch(this::looksAhead)) {
      options.note(
          "%s: has values for periods after its release date, %s, so a replay of it would look ahead."
              .formatted(source(), date()));
    }
    return Optional.of(
        Release.of(dataset(), released, source())
            .amendment(options.amendment())
            .collection(options.amendment() ? null : parts.get(0).format().collection())
            .build(series));
  }

  private boolean looksAhead(Series series) {
    return series.last().firstDay().isAfter(date());
  }

  /** Refuses data later than the date in the file's name, which may then be a start date. */
  private void refuseLookAhead(FileVintage part, Series series) {
    if (isDated() && part.dateSource() == FileVintage.DateSource.FILE_NAME && looksAhead(series)) {
      throw new InputException(
          "%s: its name dates it %s, but %s runs to %s. Give the true release date with --released."
              .formatted(part.table(), date(), series.name(), series.last()));
    }
  }
}
