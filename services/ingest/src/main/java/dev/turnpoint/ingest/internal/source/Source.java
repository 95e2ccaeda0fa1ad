package dev.turnpoint.ingest.internal.source;

import java.time.Duration;

/** A source of releases that is polled at an interval, always from one thread at a time. */
interface Source {
  /** Names it in logs, metrics and rejections. */
  String name();

  Duration interval();

  /** Publishes what is new. An exception is reported, and the next poll is the retry. */
  void poll(ReleaseSink sink);
}
