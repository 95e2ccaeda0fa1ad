package dev.turnpoint.formats.internal.data;

import dev.turnpoint.formats.internal.data.layout.Format;
import dev.turnpoint.model.Series;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One vintage in one table, not yet read if its date could be had without that.
 *
 * @param table how messages refer to the table
 * @param file the file's name without its folders
 * @param released null if nothing gives a date
 */
record Piece(
    String table,
    String file,
    Format format,
    @Nullable Instant released,
    DatedBy datedBy,
    Supplier<List<Series>> series) {

  /** Where a release date came from. */
  enum DatedBy {
    USER,
    FILE_NAME,
    CONTENT
  }
}
