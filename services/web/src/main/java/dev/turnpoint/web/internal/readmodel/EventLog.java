package dev.turnpoint.web.internal.readmodel;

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
 * One topic's events by offset. The latest are cached as JSON, up to a size limit. A subscriber who
 * is further behind is served from Kafka.
 */
final class EventLog<T extends SpecificRecord> {
  static final int MAX_CHARACTERS = 1 << 20;

  /** Finds the first record in a range of offsets. */
  interface OffsetLookup<T> {
    Optional<Entry<T>> first(long from, long end);
  }

  /**
   * What reading one record gave.
   *
   * @param json null if the record was not for this subscriber
   * @param next the offset to read next
   */
  record LogRead(@Nullable String json, long next) {}

  private record CachedEvent(@Nullable String model, String json) {}

  private final OffsetLookup<T> archive;
  private final Function<T, @Nullable String> modelOf;
  private final NavigableMap<Long, CachedEvent> latest = new TreeMap<>();
  private long characters;

  /** Every event at or after this offset, and before the end, is in memory. */
  private long cachedFrom;

  private long end;

  EventLog(OffsetLookup<T> archive, Function<T, @Nullable String> modelOf) {
    this.archive = archive;
    this.modelOf = modelOf;
  }

  /** Empties the cache. Events before the offset will be read from Kafka. */
  synchronized void skipTo(long offset) {
    latest.clear();
    characters = 0;
    cachedFrom = offset;
    end = offset;
  }

  void add(long offset, T event) {
    CachedEvent cached = new CachedEvent(modelOf.apply(event), EventJson.of(event).toString());
    synchronized (this) {
      latest.put(offset, cached);
      characters += cached.json().length();
      end = offset + 1;
      while (characters > MAX_CHARACTERS && latest.size() > 1) {
        Map.Entry<Long, CachedEvent> oldest = latest.pollFirstEntry();
        characters -= oldest.getValue().json().length();
        cachedFrom = oldest.getKey() + 1;
      }
    }
  }

  synchronized long end() {
    return end;
  }

  /**
   * Reads one record, if there is one at or after an offset.
   *
   * @param model the only model wanted, or null for all; an event with no model always matches
   */
  Optional<LogRead> read(long from, @Nullable String model) {
    long archived;
    synchronized (this) {
      if (from >= cachedFrom) {
        Map.Entry<Long, CachedEvent> next = latest.ceilingEntry(from);
        return next == null
            ? Optional.empty()
            : Optional.of(
                step(next.getKey(), next.getValue().model(), model, next.getValue()::json));
      }
      archived = cachedFrom;
    }
    Entry<T> entry = archive.first(from, archived).orElse(null);
    if (entry == null) {
      return Optional.of(new LogRead(null, archived));
    }
    T event = entry.value();
    if (event == null) {
      return Optional.of(new LogRead(null, entry.offset() + 1));
    }
    Supplier<String> json = () -> EventJson.of(event).toString();
    return Optional.of(step(entry.offset(), modelOf.apply(event), model, json));
  }

  private static LogRead step(
      long offset, @Nullable String model, @Nullable String wanted, Supplier<String> json) {
    boolean matches = wanted == null || model == null || wanted.equals(model);
    return new LogRead(matches ? json.get() : null, offset + 1);
  }
}
