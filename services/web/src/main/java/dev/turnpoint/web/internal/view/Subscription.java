package dev.turnpoint.web.internal.view;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One subscriber's reading of the {@link EventFeed}. It holds a cursor and no events, so falling
 * behind costs nothing. One thread at a time, but for {@link #close}.
 */
public final class Subscription implements AutoCloseable {
  /** An event as one line of JSON. */
  public record Event(EventType type, String json) {}

  private final EventFeed feed;
  private final Set<EventType> types;
  private final @Nullable String model;

  /** The types take turns, so that an alert never waits behind a backlog of forecasts. */
  private final Deque<EventType> turns;

  private Cursor cursor;

  Subscription(EventFeed feed, Set<EventType> types, @Nullable String model, Cursor cursor) {
    this.feed = feed;
    this.types = types;
    this.model = model;
    this.cursor = cursor;
    turns = new ArrayDeque<>(types);
  }

  /** The place after the last event given. */
  public Cursor cursor() {
    return cursor;
  }

  public boolean open() {
    return feed.serves(this);
  }

  /** The next event; empty if none comes in time or the subscription ends. */
  public Optional<Event> next(Duration timeout) throws InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    do {
      long seen = feed.changes();
      boolean moved = false;
      for (int i = 0; i < turns.size(); i++) {
        EventType type = turns.removeFirst();
        turns.addLast(type);
        EventLog.Step step = feed.log(type).read(cursor.offset(type), model).orElse(null);
        if (step != null) {
          cursor = cursor.with(type, step.next());
          moved = true;
          if (step.json() != null) {
            return Optional.of(new Event(type, step.json()));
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
