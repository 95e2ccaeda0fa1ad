package dev.turnpoint.replay.internal;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.TopicReader;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;

/** Reads a topic of occasional events, such as alerts, up to a given release time. */
public final class EventReader<T extends SpecificRecord> implements AutoCloseable {
  private final TopicReader<T> reader;
  private final Function<T, Instant> released;
  private final Deque<T> unread = new ArrayDeque<>();

  public EventReader(Bus bus, Topic<T> topic, Function<T, Instant> released) {
    reader = bus.reader(topic);
    this.released = released;
  }

  /** The unread events released at or before a time, among those written so far. */
  public List<T> through(Instant time) {
    reader.drain(entry -> Optional.ofNullable(entry.value()).ifPresent(unread::add));
    List<T> events = new ArrayList<>();
    while (!unread.isEmpty() && !released.apply(unread.element()).isAfter(time)) {
      events.add(unread.remove());
    }
    return events;
  }

  /** Every unread event that has been written. */
  public List<T> rest() {
    return through(Instant.MAX);
  }

  @Override
  public void close() {
    reader.close();
  }
}
