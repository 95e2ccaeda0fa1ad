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
  private final List<Piece> pieces;
  private final ReadOptions options;
  private final Instant released;

  PendingRelease(List<Piece> pieces, ReadOptions options, @Nullable Instant fallback) {
    this.pieces = pieces;
    this.options = options;
    Instant time = isDated() ? pieces.get(0).released() : fallback;
    if (time == null) {
      // A fault in the content is worth hearing of first.
      Pieces.read(pieces, (piece, series) -> {});
      throw new InputException(
          pieces.get(0).table()
              + ": has no release date. Give --released with the day on which the data came out,"
              + " such as --released 2008-10-31, or put that date in the file's name.");
    }
    released = time;
  }

  /** Whether the files or the user gave its date. */
  public boolean isDated() {
    return pieces.get(0).released() != null;
  }

  public Instant released() {
    return released;
  }

  public LocalDate date() {
    return ReleaseTime.day(released);
  }

  public String dataset() {
    return Objects.requireNonNullElse(options.dataset(), pieces.get(0).format().defaultDataset());
  }

  /** The names of its files, without their folders. */
  public String source() {
    return listing(Piece::file);
  }

  /** The kinds of its files, for people to read. */
  public String format() {
    return listing(piece -> piece.format().toString());
  }

  private String listing(Function<Piece, String> text) {
    return Listing.of(pieces.stream().map(text).distinct().toList());
  }

  /** Reads the values, afresh each time; empty for a vintage without one whole period. */
  public Optional<Release> read() {
    List<Series> series = Pieces.read(pieces, this::refuseLookAhead);
    if (series.isEmpty()) {
      return Optional.empty();
    }
    if (series.stream().anyMatch(this::outruns)) {
      options.note(
          "%s: has values for periods after its release date, %s, so a replay of it would look ahead."
              .formatted(source(), date()));
    }
    return Optional.of(
        Release.of(dataset(), released, source())
            .amendment(options.amendment())
            .collection(options.amendment() ? null : pieces.get(0).format().collection())
            .build(series));
  }

  private boolean outruns(Series series) {
    return series.last().firstDay().isAfter(date());
  }

  /** A name such as panel-1990-01.csv gives where the data begin, not when they came out. */
  private void refuseLookAhead(Piece piece, Series series) {
    if (isDated() && piece.datedBy() == Piece.DatedBy.FILE_NAME && outruns(series)) {
      throw new InputException(
          "%s: its name dates it %s, but %s runs to %s. Give the true release date with --released."
              .formatted(piece.table(), date(), series.name(), series.last()));
    }
  }
}
