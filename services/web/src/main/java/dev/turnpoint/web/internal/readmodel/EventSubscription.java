package dev.turnpoint.web.internal.readmodel;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One subscriber's position in the {@link EventFeed}. It holds no events, so a slow subscriber
 * costs no memory. Only {@link #close} is thread-safe.
 */
public final class EventSubscription implements AutoCloseable {
  /** An event as one line of JSON. */
  public record FeedEvent(EventType type, String json) {}

  private final EventFeed feed;
  private final Set<EventType> types;
  private final @Nullable String model;

  /** The types take turns, so that an alert never waits behind a backlog of forecasts. */
  private final Deque<EventType> turns;

  private EventOffsets offsets;

  EventSubscription(
      EventFeed feed, Set<EventType> types, @Nullable String model, EventOffsets offsets) {
    this.feed = feed;
    this.types = types;
    this.model = model;
    this.offsets = offsets;
    turns = new ArrayDeque<>(types);
  }

  /** The position after the last event returned. */
  public EventOffsets offsets() {
    return offsets;
  }

  public boolean open() {
    return feed.serves(this);
  }

  /** The next event; empty if none comes in time or the subscription ends. */
  public Optional<FeedEvent> next(Duration timeout) throws InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    do {
      long seen = feed.changes();
      boolean moved = false;
      for (int i = 0; i < turns.size(); i++) {
        EventType type = turns.removeFirst();
        turns.addLast(type);
        EventLog.LogRead step = feed.log(type).read(offsets.offset(type), model).orElse(null);
        if (step != null) {
          offsets = offsets.with(type, step.next());
          moved = true;
          if (step.json() != null) {
            return Optional.of(new FeedEvent(type, step.json()));
          }
        }
      }
      if (!moved) {
        feed.awaitChange(this, seen, deadline);
      }
    } while (open() && deadline - System.nanoTime() > 0);
    return Optional.empty();
  }

  boolean wants(EventType type) {
    return types.contains(type);
  }

  @Override
  public void close() {
    feed.remove(this);
  }
}
