package dev.turnpoint.formats.internal.data;

import dev.turnpoint.releases.Release;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Checks all releases first, so that one bad file means that nothing is published. */
public final class CheckedReleases {
  private CheckedReleases() {}

  /**
   * Reads every release and passes it to the check, which may throw. If there are several, they are
   * read again when iterated, so that only one is in memory at a time.
   */
  public static Iterable<Release> of(ReleaseFiles files, Consumer<Release> check) {
    if (files.size() > 1) {
      files.forEach(check);
      return files;
    }
    Optional<Release> only = files.pending().get(0).read();
    only.ifPresent(check);
    return only.map(List::of).orElse(List.of());
  }
}
