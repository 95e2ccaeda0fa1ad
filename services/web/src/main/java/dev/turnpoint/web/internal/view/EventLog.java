package dev.turnpoint.web.internal.view;

import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.formats.internal.output.EventJson;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * One topic's events by offset. The latest are held as JSON, shared by all subscribers and bounded
 * in size; a subscriber who is further behind is served from Kafka.
 */
final class EventLog<T extends SpecificRecord> {
  static final int MAX_CHARACTERS = 1 << 20;

  /** Finds the first record in a range of offsets. */
  interface Archive<T> {
    Optional<Entry<T>> first(long from, long end);
  }

  /**
   * What reading one record gave.
   *
   * @param json null if the record was not for this subscriber
   * @param next where to read on
   */
  record Step(@Nullable String json, long next) {}

  private record Held(@Nullable String model, String json) {}

  private final Archive<T> archive;
  private final Function<T, @Nullable String> modelOf;
  private final NavigableMap<Long, Held> latest = new TreeMap<>();
  private long characters;

  /** Every event at or after this offset, and before the end, is in memory. */
  private long heldFrom;

  private long end;

  EventLog(Archive<T> archive, Function<T, @Nullable String> modelOf) {
    this.archive = archive;
    this.modelOf = modelOf;
  }

  /** Leaves all before an offset to the archive. */
  synchronized void skipTo(long offset) {
    latest.clear();
    characters = 0;
    heldFrom = offset;
    end = offset;
  }

  void add(long offset, T event) {
    Held held = new Held(modelOf.apply(event), json(event));
    synchronized (this) {
      latest.put(offset, held);
      characters += held.json().length();
      end = offset + 1;
      while (characters > MAX_CHARACTERS && latest.size() > 1) {
        Map.Entry<Long, Held> oldest = latest.pollFirstEntry();
        characters -= oldest.getValue().json().length();
        heldFrom = oldest.getKey() + 1;
      }
    }
  }

  synchronized long end() {
    return end;
  }

  /**
   * Reads one record, if there is one at or after an offset.
   *
   * @param model the only model wanted, or null for all; an event of no model suits everyone
   */
  Optional<Step> read(long from, @Nullable String model) {
    long archived;
    synchronized (this) {
      if (from >= heldFrom) {
        return Optional.ofNullable(latest.ceilingEntry(from))
            .map(
                held -> step(held.getKey(), held.getValue().model(), model, held.getValue()::json));
      }
      archived = heldFrom;
    }
    Entry<T> entry = archive.first(from, archived).orElse(null);
    if (entry == null) {
      return Optional.of(new Step(null, archived));
    }
    T event = entry.value();
    return Optional.of(
        event == null
            ? new Step(null, entry.offset() + 1)
            : step(entry.offset(), modelOf.apply(event), model, () -> json(event)));
  }

  private static Step step(
      long offset, @Nullable String model, @Nullable String wanted, Supplier<String> json) {
    boolean suits = wanted == null || model == null || wanted.equals(model);
    return new Step(suits ? json.get() : null, offset + 1);
  }

  private static String json(SpecificRecord event) {
    return EventJson.of(event).toString();
  }
}
