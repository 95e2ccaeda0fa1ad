package dev.turnpoint.web.internal.readmodel;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Hands events to subscribers, each at its own pace. Publishing never waits for any of them. */
public final class EventFeed {
  /** Each waiting subscriber takes a thread. */
  public static final int MAX_SUBSCRIBERS = 256;

  private final Map<EventType, EventLog<?>> logs;
  private final Set<EventSubscription> subscriptions = new HashSet<>();
  private long changes;

  EventFeed(Map<EventType, EventLog<?>> logs) {
    this.logs = logs;
  }

  /**
   * Starts a subscription, unless there are too many.
   *
   * @param model null for every model
   * @param after null for only what comes from now on
   */
  public synchronized Optional<EventSubscription> subscribe(
      Set<EventType> types, @Nullable String model, @Nullable EventOffsets after) {
    if (subscriptions.size() >= MAX_SUBSCRIBERS) {
      return Optional.empty();
    }
    EventSubscription subscription =
        new EventSubscription(this, types, model, after == null ? now() : after);
    subscriptions.add(subscription);
    return Optional.of(subscription);
  }

  public synchronized int subscribers() {
    return subscriptions.size();
  }

  synchronized boolean wanted(EventType type) {
    return subscriptions.stream().anyMatch(subscription -> subscription.wants(type));
  }

  /** Wakes the subscribers after a log has grown. */
  synchronized void changed() {
    changes++;
    notifyAll();
  }

  /** Ends every subscription. */
  synchronized void close() {
    subscriptions.clear();
    notifyAll();
  }

  EventLog<?> log(EventType type) {
    return Objects.requireNonNull(logs.get(type));
  }

  synchronized long changes() {
    return changes;
  }

  synchronized void awaitChange(EventSubscription waiter, long seen, long deadlineNanos)
      throws InterruptedException {
    while (changes == seen && serves(waiter) && deadlineNanos - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadlineNanos - System.nanoTime());
    }
  }

  synchronized boolean serves(EventSubscription subscription) {
    return subscriptions.contains(subscription);
  }

  synchronized void remove(EventSubscription subscription) {
    subscriptions.remove(subscription);
    notifyAll();
  }

  private EventOffsets now() {
    return new EventOffsets(
        Arrays.stream(EventType.values()).map(type -> log(type).end()).toList());
  }
}
