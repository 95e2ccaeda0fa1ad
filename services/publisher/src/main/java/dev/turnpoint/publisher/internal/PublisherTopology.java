package dev.turnpoint.publisher.internal;

import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.TopicBindings;
import dev.turnpoint.bus.internal.Topics;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.TimestampExtractor;

/**
 * Posteriors, alert rules and receipts in; probabilities, forecasts, turning points and alerts out.
 */
public final class PublisherTopology {
  private static final String PROCESSOR = "publish";

  /**
   * Streams processes the waiting record with the lowest timestamp first. Rules get 0, so a rule
   * applies to every update that is not yet published, also after a crash.
   */
  private static final TimestampExtractor RULES_FIRST = (record, partitionTime) -> 0;

  /** A record without a time must not stop the topology, as it would by default. */
  private static final TimestampExtractor AS_WRITTEN =
      (record, partitionTime) -> Math.max(1, record.timestamp());

  private PublisherTopology() {}

  /** Without {@code live}, as in a replay, no dataset ever goes stale. */
  public static Topology build(TopicBindings topics, MeterRegistry metrics, boolean live) {
    Topology topology = new Topology();
    List<Topic<?>> inputs = new ArrayList<>(List.of(Topics.POSTERIORS, Topics.ALERT_RULES));
    if (live) {
      inputs.add(Topics.RECEIPTS);
    }
    for (Topic<?> input : inputs) {
      topology.addSource(
          AutoOffsetReset.earliest(),
          input.name(),
          input.equals(Topics.ALERT_RULES) ? RULES_FIRST : AS_WRITTEN,
          new StringDeserializer(),
          new ByteArrayDeserializer(),
          topics.name(input));
    }
    topology.addProcessor(
        PROCESSOR,
        () -> new PublisherProcessor(topics, metrics, live),
        inputs.stream().map(Topic::name).toArray(String[]::new));
    PublisherStores.builders(topics).forEach(store -> topology.addStateStore(store, PROCESSOR));
    for (Topic<?> output : PublisherOutput.TOPICS) {
      topology.addSink(
          output.name(),
          topics.name(output),
          new StringSerializer(),
          new ByteArraySerializer(),
          PROCESSOR);
    }
    return topology;
  }
}
