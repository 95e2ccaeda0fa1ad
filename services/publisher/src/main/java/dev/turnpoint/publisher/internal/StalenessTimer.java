package dev.turnpoint.publisher.internal;

import dev.turnpoint.publisher.internal.alert.AlertLifecycle;
import dev.turnpoint.schemas.AlertWatch;
import dev.turnpoint.schemas.internal.AlertState;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;

/**
 * Wakes the staleness rules. Each tick costs a transaction, so it ticks only as often as they need.
 */
final class StalenessTimer {
  private static final long TICKS_PER_LIMIT = 10;
  private static final long MAX_TICK_SECONDS = 60;

  private final ProcessorContext<?, ?> context;
  private final StreamsAlertStore alerts;
  private @Nullable Cancellable schedule;
  private long tickSeconds;

  StalenessTimer(ProcessorContext<?, ?> context, StreamsAlertStore alerts) {
    this.context = context;
    this.alerts = alerts;
  }

  /** Sets the interval from the current rules. */
  void adjust() {
    long wanted =
        staleness().stream()
            .mapToLong(state -> state.getRule().getStaleAfterSeconds() / TICKS_PER_LIMIT)
            .map(seconds -> Math.max(1, Math.min(seconds, MAX_TICK_SECONDS)))
            .min()
            .orElse(0);
    if (wanted == tickSeconds) {
      return;
    }
    if (schedule != null) {
      schedule.cancel();
    }
    tickSeconds = wanted;
    schedule =
        wanted == 0
            ? null
            : context.schedule(
                Duration.ofSeconds(wanted), PunctuationType.WALL_CLOCK_TIME, this::tick);
  }

  private void tick(long nowMillis) {
    AlertLifecycle lifecycle = new AlertLifecycle(alerts);
    staleness().forEach(state -> lifecycle.tick(state, Instant.ofEpochMilli(nowMillis)));
  }

  private List<AlertState> staleness() {
    return alerts.states(rule -> rule.getWatch() == AlertWatch.STALENESS);
  }
}
