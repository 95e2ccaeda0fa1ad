package dev.turnpoint.formats.internal.data;

import dev.turnpoint.releases.Release;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes sure that nothing is published from files of which any part cannot be used. */
public final class CheckedReleases {
  private CheckedReleases() {}

  /**
   * Reads every release and shows it to the check, which may throw. Several are then read again
   * when they are iterated, so that only one is in memory at a time.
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
