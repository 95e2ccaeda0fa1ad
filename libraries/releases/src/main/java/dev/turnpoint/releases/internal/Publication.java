package dev.turnpoint.releases.internal;

import java.time.Instant;

/** A release or a withdrawal: one entry of the releases topic, however many records it took. */
public interface Publication {
  String id();

  String dataset();

  Instant released();

  String source();
}
