package dev.turnpoint.replay.internal;

import dev.turnpoint.bus.internal.Bus;

/** A running sampler and publisher. A replay talks to them only through topics. */
public interface RunningPipeline {
  Bus bus();

  /** Whether it has begun to stop, as on Ctrl-C. */
  boolean stopping();

  /** Throws if a service has failed for good; call it while waiting for results. */
  void requireAlive();
}
