package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.bus.internal.release.Release;

/** Where a source sends what it finds. */
interface Outlet {
  /** Returns once the release is stored. */
  void publish(Release release);

  /** Reports something that was set aside. */
  void reject(String what, String reason);
}
