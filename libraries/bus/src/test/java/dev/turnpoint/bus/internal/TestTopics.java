package dev.turnpoint.bus.internal;

import dev.turnpoint.bus.internal.wire.UndecodableException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.TopologyTestDriver;

/** Reads a topology's output in tests that have no broker. */
public final class TestTopics {
  private TestTopics() {}

  /** The values written since the last call, without removals. */
  public static <T extends SpecificRecord> List<T> read(
      TopologyTestDriver driver, TopicBindings topics, Topic<T> topic) {
    List<T> values = new ArrayList<>();
    for (byte[] bytes :
        driver
            .createOutputTopic(
                topics.name(topic), new StringDeserializer(), new ByteArrayDeserializer())
            .readValuesToList()) {
      try {
        if (bytes != null) {
          values.add(topics.codec(topic).decode(bytes));
        }
      } catch (UndecodableException e) {
        throw new AssertionError(e);
      }
    }
    return values;
  }
}
