package dev.turnpoint.bus.internal.release;

import java.time.Instant;

/** A whole entry of the releases topic, however many records it took. */
public sealed interface Publication permits Release, Withdrawal {
  String id();

  String dataset();

  Instant released();

  String source();
}
