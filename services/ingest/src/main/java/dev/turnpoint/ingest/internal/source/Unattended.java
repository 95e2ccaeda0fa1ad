package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.bus.internal.release.Dataset;
import dev.turnpoint.bus.internal.release.Release;
import dev.turnpoint.ingest.internal.fred.Fetched;
import dev.turnpoint.ingest.internal.guard.Guards;
import java.time.Clock;
import java.util.List;

/** Publishes what a poller downloaded, with nobody there to look at it first. */
final class Unattended {
  private Unattended() {}

  /** A suspect release is set aside; it counts as fetched, so that later ones still come. */
  static void publish(Release release, Fetched fetched, Outlet outlet) {
    if (fetched.holds(release)) {
      return;
    }
    List<String> doubts = new Guards(Clock.systemUTC(), name -> new Dataset()).doubts(release);
    if (doubts.isEmpty()) {
      outlet.publish(release);
    } else {
      outlet.reject(
          release.source(),
          "%s (%s) was held back. %s If it is right, run 'turnpoint fetch' with --force."
              .formatted(release.source(), release.date(), String.join(" ", doubts)));
    }
    fetched.add(release);
  }
}
