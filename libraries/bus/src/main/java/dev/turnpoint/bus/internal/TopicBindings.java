package dev.turnpoint.bus.internal;

import dev.turnpoint.bus.internal.wire.Codec;
import dev.turnpoint.bus.internal.wire.SchemaRegistry;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.specific.SpecificRecord;

/**
 * Binds each topic to its full name and its codec: all that a topology needs, with or without a
 * broker.
 */
public final class TopicBindings {
  private final String prefix;
  private final SchemaRegistry schemas;
  private final Map<Topic<?>, Codec<?>> codecs = new ConcurrentHashMap<>();

  public TopicBindings(String prefix, SchemaRegistry schemas) {
    this.prefix = prefix;
    this.schemas = schemas;
  }

  public String name(Topic<?> topic) {
    return prefix + topic.name();
  }

  /** The registry subject of a topic's values. */
  public String subject(Topic<?> topic) {
    return name(topic) + "-value";
  }

  @SuppressWarnings("unchecked") // Each codec is stored under the topic of its own type.
  public <T extends SpecificRecord> Codec<T> codec(Topic<T> topic) {
    return (Codec<T>)
        codecs.computeIfAbsent(topic, key -> new Codec<>(topic.type(), subject(topic), schemas));
  }
}
