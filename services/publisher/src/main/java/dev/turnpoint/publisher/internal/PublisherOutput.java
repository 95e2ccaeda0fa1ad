package dev.turnpoint.publisher.internal;

import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.TopicBindings;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.schemas.Rejection;
import dev.turnpoint.schemas.RejectionStage;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes to the topology's sinks, each of which is named for its topic. */
final class PublisherOutput {
  static final List<Topic<?>> TOPICS =
      List.of(
          Topics.PROBABILITIES,
          Topics.FORECASTS,
          Topics.TURNING_POINTS,
          Topics.ALERTS,
          Topics.ALERT_STATES,
          Topics.REJECTED);

  private static final Logger LOG = LoggerFactory.getLogger(PublisherOutput.class);
  private static final int MAX_REASON = 2_000;

  private final ProcessorContext<String, byte[]> context;
  private final TopicBindings topics;

  PublisherOutput(ProcessorContext<String, byte[]> context, TopicBindings topics) {
    this.context = context;
    this.topics = topics;
  }

  /** Null removes the key. */
  <T extends SpecificRecord> void emit(Topic<T> topic, String key, @Nullable T value) {
    byte[] bytes = value == null ? null : topics.codec(topic).encode(value);
    context.forward(new Record<>(key, bytes, context.currentSystemTimeMs()), topic.name());
  }

  /** Sends the record being processed to the dead-letter topic, {@code rejected}. */
  void reject(String reason) {
    String source =
        context.recordMetadata().map(at -> at.topic() + " offset " + at.offset()).orElseThrow();
    String brief = reason.substring(0, Math.min(reason.length(), MAX_REASON));
    LOG.warn("Set aside {}: {}", source, brief);
    emit(
        Topics.REJECTED,
        source,
        Rejection.newBuilder()
            .setSource(source)
            .setStage(RejectionStage.PUBLISHER)
            .setReason(brief)
            .build());
  }
}
