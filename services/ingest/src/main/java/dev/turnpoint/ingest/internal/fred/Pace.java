package dev.turnpoint.ingest.internal.fred;

import dev.turnpoint.bus.internal.BusException;
import java.time.Duration;

/** How a download waits between requests. Tests advance a clock in its place. */
@FunctionalInterface
public interface Pace {
  /** Sleeps. */
  Pace REAL =
      time -> {
        try {
          Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new BusException("The download was stopped.", e);
        }
      };

  void pause(Duration time);
}
