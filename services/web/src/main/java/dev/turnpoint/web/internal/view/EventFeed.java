package dev.turnpoint.web.internal.view;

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
  private final Set<Subscription> subscriptions = new HashSet<>();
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
  public synchronized Optional<Subscription> subscribe(
      Set<EventType> types, @Nullable String model, @Nullable Cursor after) {
    if (subscriptions.size() >= MAX_SUBSCRIBERS) {
      return Optional.empty();
    }
    Subscription subscription = new Subscription(this, types, model, after == null ? now() : after);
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

  synchronized void awaitChange(Subscription waiter, long seen, long deadlineNanos)
      throws InterruptedException {
    while (changes == seen && serves(waiter) && deadlineNanos - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadlineNanos - System.nanoTime());
    }
  }

  synchronized boolean serves(Subscription subscription) {
    return subscriptions.contains(subscription);
  }

  synchronized void remove(Subscription subscription) {
    subscriptions.remove(subscription);
    notifyAll();
  }

  private Cursor now() {
    return new Cursor(Arrays.stream(EventType.values()).map(type -> log(type).end()).toList());
  }
}
