package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.ingest.internal.fred.FetchHistory;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.guard.Guards;
import java.time.Clock;
import java.util.List;

/** Publishes what a poller downloaded, with nobody there to look at it first. */
final class PolledReleases {
  private PolledReleases() {}

  /** A suspect release is set aside; it counts as fetched, so that later ones still come. */
  static void publish(Release release, FetchHistory fetched, ReleaseSink sink) {
    if (fetched.contains(release)) {
      return;
    }
    List<String> warnings = new Guards(Clock.systemUTC(), name -> new Dataset()).doubts(release);
    if (warnings.isEmpty()) {
      sink.publish(release);
    } else {
      sink.reject(
          release.source(),
          "%s (%s) was held back. %s If it is right, run 'turnpoint fetch' with --force."
              .formatted(release.source(), release.date(), String.join(" ", warnings)));
    }
    fetched.add(release);
  }
}
