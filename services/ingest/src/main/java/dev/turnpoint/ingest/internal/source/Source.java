package dev.turnpoint.ingest.internal.source;

import java.time.Duration;

/** Somewhere to look for new data from time to time. One thread calls it. */
interface Source {
  /** Names it in logs, metrics and rejections. */
  String name();

  Duration interval();

  /** Publishes what is new. If it throws, it is reported and called again later. */
  void poll(ReleaseSink sink);
}
