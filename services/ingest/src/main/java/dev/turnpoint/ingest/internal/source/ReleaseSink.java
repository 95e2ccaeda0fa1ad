package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.releases.Release;

/** Where a source sends what it finds. */
interface ReleaseSink {
  /** Returns once the release is stored. */
  void publish(Release release);

  /** Sends a file's or a download's rejection to the dead-letter topic. */
  void reject(String what, String reason);
}
