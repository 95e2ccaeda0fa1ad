package dev.turnpoint.delivery.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** When a failed delivery is tried again: soon at first, then hourly for about three days. */
final class RetrySchedule {
  static final int MAX_ATTEMPTS = 72;

  private static final long[] WAIT_SECONDS = {5, 30, 120, 300, 900, 1_800, 3_600};
  private static final double JITTER = 0.2;
  private static final Duration MAX_RETRY_AFTER = Duration.ofHours(6);

  private RetrySchedule() {}

  /**
   * The wait after so many failed attempts; empty when it is time to give up.
   *
   * @param key seeds the jitter, so that deliveries that failed together do not return together
   */
  static Optional<Duration> after(int attempts, Duration retryAfter, String key) {
    if (attempts >= MAX_ATTEMPTS) {
      return Optional.empty();
    }
    long seconds = WAIT_SECONDS[Math.min(attempts, WAIT_SECONDS.length) - 1];
    double stretch = 1 + new SplittableRandom(31L * key.hashCode() + attempts).nextDouble(JITTER);
    Duration own = Duration.ofMillis(Math.round(1000 * seconds * stretch));
    Duration asked = Collections.min(List.of(retryAfter, MAX_RETRY_AFTER));
    return Optional.of(Collections.max(List.of(own, asked)));
  }
}
