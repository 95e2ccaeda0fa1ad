package dev.turnpoint.bus.internal;

import dev.turnpoint.bus.internal.wire.Codec;
import dev.turnpoint.bus.internal.wire.RegistryClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** A connection to one pipeline's topics. Safe for use by several threads. */
public final class Bus implements AutoCloseable {
  private static final Map<String, String> PRODUCER =
      Map.of("acks", "all", "linger.ms", "0", "delivery.timeout.ms", "60000");

  private final BusSettings settings;
  private final TopicBindings topics;
  private final ClusterAdmin cluster;
  private @Nullable Producer<String, byte[]> producer;

  private Bus(BusSettings settings, ClusterAdmin cluster) {
    this.settings = settings;
    this.cluster = cluster;
    topics =
        new TopicBindings(
            settings.prefix(), new RegistryClient(settings.registry(), settings.clientConfig()));
  }

  /**
   * Connects to the broker.
   *
   * @throws BusException if none answers or it refuses the credentials
   */
  public static Bus connect(BusSettings settings) {
    return new Bus(settings, ClusterAdmin.reach(settings.kafka(), settings.clientConfig()));
  }

  /** The brokers of a cluster whose registry need not be known. */
  public static Collection<Node> brokersAt(String kafka, Map<String, String> clientConfig) {
    try (ClusterAdmin cluster = ClusterAdmin.reach(kafka, clientConfig)) {
      return cluster.await("describe the cluster", cluster.admin().describeCluster().nodes());
    }
  }

  /** Creates the topics that are missing, checks the others and registers every schema. */
  public void prepare() {
    new TopicSetup(cluster, topics, settings).run(Topics.all());
    Topics.all().forEach(topic -> codec(topic).register());
  }

  /** Refuses to go on unless a pipeline has been started under this prefix. */
  public void requirePipeline() {
    String releases = name(Topics.RELEASES);
    if (!cluster.topicNames().contains(releases)) {
      throw new BusException(
          "Kafka at %s has no topic %s. Start a pipeline there with 'turnpoint serve', or check --topic-prefix."
              .formatted(settings.kafka(), releases));
    }
  }

  public BusSettings settings() {
    return settings;
  }

  public TopicBindings topics() {
    return topics;
  }

  /** The shared admin client; closed with this bus. */
  public Admin admin() {
    return cluster.admin();
  }

  public String clusterId() {
    return cluster.await("describe the cluster", admin().describeCluster().clusterId());
  }

  public String name(Topic<?> topic) {
    return topics.name(topic);
  }

  public <T extends SpecificRecord> Codec<T> codec(Topic<T> topic) {
    return topics.codec(topic);
  }

  /** Writes a record and waits until it is stored; returns its offset. Null removes the key. */
  public <T extends SpecificRecord> long publish(Topic<T> topic, String key, @Nullable T value) {
    return await(topic, send(topic, key, value));
  }

  /** Writes records in order and waits until all are stored. Only one is held at a time. */
  public <T extends SpecificRecord> void publishAll(
      Topic<T> topic, String key, Iterable<T> values) {
    List<Future<RecordMetadata>> sent = new ArrayList<>();
    values.forEach(value -> sent.add(send(topic, key, value)));
    sent.forEach(future -> await(topic, future));
  }

  /** A {@code read_committed} reader at the start of a topic. The caller closes it. */
  public <T extends SpecificRecord> TopicReader<T> reader(Topic<T> topic) {
    return reader(topic, Map.of());
  }

  /** As above, with consumer settings that suit the way it will be used. */
  public <T extends SpecificRecord> TopicReader<T> reader(
      Topic<T> topic, Map<String, String> tuning) {
    return new TopicReader<>(settings, tuning, name(topic), codec(topic), () -> endOffset(topic));
  }

  /** The newest value of each key of a compacted topic, in order of first appearance. */
  public <T extends SpecificRecord> Map<String, T> latest(Topic<T> topic) {
    try (TopicTable<T> table = new TopicTable<>(this, topic)) {
      return table.current();
    }
  }

  /** The offset after all that has been written to a topic, open transactions included. */
  public long endOffset(Topic<?> topic) {
    TopicPartition partition = new TopicPartition(name(topic), 0);
    return cluster
        .await(
            "find the end of " + name(topic),
            admin().listOffsets(Map.of(partition, OffsetSpec.latest())).partitionResult(partition))
        .offset();
  }

  @Override
  public synchronized void close() {
    if (producer != null) {
      producer.close(Duration.ofSeconds(5));
    }
    cluster.close();
  }

  private <T extends SpecificRecord> Future<RecordMetadata> send(
      Topic<T> topic, String key, @Nullable T value) {
    byte[] bytes = value == null ? null : codec(topic).encode(value);
    return producer().send(new ProducerRecord<>(name(topic), key, bytes));
  }

  private long await(Topic<?> topic, Future<RecordMetadata> sent) {
    return cluster.await("write to " + name(topic), sent).offset();
  }

  private synchronized Producer<String, byte[]> producer() {
    if (producer == null) {
      producer =
          new KafkaProducer<>(
              settings.kafkaProperties(PRODUCER),
              new StringSerializer(),
              new ByteArraySerializer());
    }
    return producer;
  }
}
