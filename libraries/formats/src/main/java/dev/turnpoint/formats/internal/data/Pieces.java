package dev.turnpoint.formats.internal.data;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.internal.SeriesKey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Orders the vintages of several files and joins those of one date. */
final class Pieces {
  /** By date, the undated last; a corrected issue of a vintage follows the first. */
  private static final Comparator<Piece> ORDER =
      Comparator.comparing(Piece::released, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(piece -> piece.format().collection() == null)
          .thenComparing(piece -> FileNames.isRevised(piece.file()));

  private Pieces() {}

  /** The pieces of each release, in order. A whole collection is a release by itself. */
  static List<List<Piece>> byRelease(List<Piece> pieces) {
    List<List<Piece>> releases = new ArrayList<>();
    Piece before = null;
    for (Piece piece : pieces.stream().sorted(ORDER).toList()) {
      boolean sameTime = before != null && Objects.equals(before.released(), piece.released());
      if (before != null && sameTime && before.format().collection() != null) {
        refuseOneDateForTwoVintages(before, piece);
      }
      if (before == null || !sameTime || before.format().collection() != null) {
        releases.add(new ArrayList<>());
      }
      releases.get(releases.size() - 1).add(piece);
      before = piece;
    }
    return releases;
  }

  private static void refuseOneDateForTwoVintages(Piece first, Piece second) {
    if (first.format() == second.format() && first.datedBy() == Piece.DatedBy.USER) {
      throw new InputException(
          "%s and %s are two vintages of %s, so one --released cannot date both. Leave it out, or give them one at a time."
              .formatted(first.table(), second.table(), first.format()));
    }
  }

  /** Reads pieces of one date. {@code check} sees each series with the piece that it came from. */
  static List<Series> read(List<Piece> pieces, BiConsumer<Piece, Series> check) {
    Map<SeriesKey, Series> series = new LinkedHashMap<>();
    Map<SeriesKey, Piece> origins = new HashMap<>();
    long values = 0;
    for (Piece piece : pieces) {
      for (Series one : piece.series().get()) {
        check.accept(piece, one);
        Series earlier = series.put(SeriesKey.of(one), one);
        Piece other = origins.put(SeriesKey.of(one), piece);
        if (other != null && !one.equals(earlier)) {
          throw new InputException(
              "%s and %s both hold %s, with different values and no release dates to order them. Leave one out (--sheet picks a sheet), or put the dates in the files' names."
                  .formatted(other.table(), piece.table(), one.name()));
        }
        values += one.size();
      }
      Limit.VALUES.check(values, "The files up to " + piece.table());
      Limit.SERIES.check(series.size(), "The files up to " + piece.table());
    }
    return List.copyOf(series.values());
  }
}
