package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.releases.Release;

/** Where a source sends what it finds. */
interface ReleaseSink {
  /** Returns once the release is stored. */
  void publish(Release release);

  /** Reports something that was set aside. */
  void reject(String what, String reason);
}
