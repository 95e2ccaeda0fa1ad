package dev.turnpoint.bus.internal;

import dev.turnpoint.bus.internal.wire.Codec;
import dev.turnpoint.bus.internal.wire.UndecodableException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads one topic {@code read_committed}, in no consumer group. A record that cannot be decoded is
 * logged and skipped. Only {@link #wakeup} may be called from another thread.
 */
public final class TopicReader<T extends SpecificRecord> implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(TopicReader.class);
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration STALL = Duration.ofSeconds(90);
  private static final Map<String, String> DEFAULTS =
      Map.of("max.poll.records", "50", "fetch.max.wait.ms", "100");

  /**
   * One record.
   *
   * @param value null where a key was removed
   */
  public record Entry<T>(long offset, Instant timestamp, String key, @Nullable T value) {}

  private final KafkaConsumer<String, byte[]> consumer;
  private final TopicPartition partition;
  private final Codec<T> codec;
  private final LongSupplier endOffset;

  TopicReader(
      BusSettings settings,
      Map<String, String> tuning,
      String topic,
      Codec<T> codec,
      LongSupplier endOffset) {
    Properties properties = settings.kafkaProperties(DEFAULTS);
    properties.putAll(tuning);
    properties.put("isolation.level", "read_committed");
    properties.put("auto.offset.reset", "earliest");
    properties.put("allow.auto.create.topics", "false");
    properties.remove("group.id");
    consumer =
        new KafkaConsumer<>(properties, new StringDeserializer(), new ByteArrayDeserializer());
    partition = new TopicPartition(topic, 0);
    consumer.assign(List.of(partition));
    this.codec = codec;
    this.endOffset = endOffset;
  }

  /** Goes to an offset. */
  public void seek(long offset) {
    consumer.seek(partition, offset);
  }

  /** Skips all that has been written so far. */
  public void seekToEnd() {
    seek(endOffset.getAsLong());
  }

  /** The offset of the next record to read. */
  public long position() {
    return consumer.position(partition);
  }

  /** The next records, waiting at most {@code timeout} for the first. */
  public List<Entry<T>> poll(Duration timeout) {
    List<Entry<T>> entries = new ArrayList<>();
    for (ConsumerRecord<String, byte[]> record : consumer.poll(timeout)) {
      try {
        T value = record.value() == null ? null : codec.decode(record.value());
        entries.add(
            new Entry<>(
                record.offset(),
                Instant.ofEpochMilli(record.timestamp()),
                Objects.requireNonNullElse(record.key(), ""),
                value));
      } catch (UndecodableException e) {
        LOG.warn("Skipped {} offset {}: {}", record.topic(), record.offset(), e.getMessage());
      } catch (BusException e) {
        // The registry is down: go back, so that a later poll loses nothing.
        seek(entries.isEmpty() ? record.offset() : entries.get(0).offset());
        throw e;
      }
    }
    return entries;
  }

  /** Reads at least all that was written before the call, waiting for open transactions. */
  public void drain(Consumer<Entry<T>> sink) {
    long end = endOffset.getAsLong();
    long position = position();
    long lastProgress = System.nanoTime();
    while (position < end) {
      poll(POLL).forEach(sink);
      if (position() > position) {
        position = position();
        lastProgress = System.nanoTime();
      } else if (System.nanoTime() - lastProgress > STALL.toNanos()) {
        throw new BusException(
            "Reading %s stopped at offset %d of %d. Check that the broker runs, then try again."
                .formatted(partition.topic(), position, end));
      }
    }
  }

  /** Makes a poll in another thread throw Kafka's {@code WakeupException}. */
  public void wakeup() {
    consumer.wakeup();
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
