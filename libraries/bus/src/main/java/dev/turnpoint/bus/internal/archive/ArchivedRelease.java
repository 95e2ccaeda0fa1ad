package dev.turnpoint.bus.internal.archive;

import java.time.Instant;

/** What the archive's index knows of a release. */
public record ArchivedRelease(
    String id, Instant released, String source, int series, boolean withdrawn) {
  ArchivedRelease asWithdrawn() {
    return new ArchivedRelease(id, released, source, series, true);
  }
}
