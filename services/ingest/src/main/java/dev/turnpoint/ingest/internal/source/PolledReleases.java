package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.ingest.internal.fred.FetchHistory;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.guard.Guards;
import java.time.Clock;
import java.util.List;

/** Checks and publishes the releases that a poller downloads. */
final class PolledReleases {
  private PolledReleases() {}

  /** Rejects a suspect release, but counts it as fetched so that polling moves on. */
  static void publish(Release release, FetchHistory fetched, ReleaseSink sink) {
    if (fetched.contains(release)) {
      return;
    }
    List<String> warnings = new Guards(Clock.systemUTC(), name -> new Dataset()).problems(release);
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
