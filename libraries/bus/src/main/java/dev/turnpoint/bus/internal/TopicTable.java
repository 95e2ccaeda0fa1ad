package dev.turnpoint.bus.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** A compacted topic as a map. It connects on first use, and then reads only what is new. */
public final class TopicTable<T extends SpecificRecord> implements AutoCloseable {
  private final Bus bus;
  private final Topic<T> topic;
  private final Map<String, T> values = new LinkedHashMap<>();
  private @Nullable TopicReader<T> reader;

  public TopicTable(Bus bus, Topic<T> topic) {
    this.bus = bus;
    this.topic = topic;
  }

  /**
   * The newest value of each key, in order of first appearance, with all that was written before
   * the call.
   */
  public synchronized Map<String, T> current() {
    if (reader == null) {
      reader = bus.reader(topic);
    }
    reader.drain(entry -> values.compute(entry.key(), (key, old) -> entry.value()));
    return new LinkedHashMap<>(values);
  }

  @Override
  public synchronized void close() {
    if (reader != null) {
      reader.close();
      reader = null;
    }
  }
}
