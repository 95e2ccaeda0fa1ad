package dev.turnpoint.publisher.internal;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.bus.internal.TopicBindings;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.wire.Codec;
import dev.turnpoint.bus.internal.wire.UndecodableException;
import dev.turnpoint.publisher.internal.alert.RecentResults;
import dev.turnpoint.schemas.internal.AlertState;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/**
 * The topology's state. It is a few kilobytes a model, so it stays in memory and is restored from
 * its changelogs.
 */
final class PublisherStores {
  private static final String STATES = "rule-states";
  private static final String NUMBERS = "event-numbers";
  private static final String READINGS = "readings";
  private static final String CALLS = "calls";
  private static final String ARRIVALS = "arrivals";
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /** By rule. */
  final KeyValueStore<String, AlertState> states;

  /** By rule: how many events it has had. */
  final KeyValueStore<String, Long> numbers;

  /** By model. */
  final KeyValueStore<String, RecentResults> results;

  /** By model. */
  final KeyValueStore<String, TurningPointDiff.CalledTurns> calls;

  /** By dataset: when its last release arrived, in Unix milliseconds. */
  final KeyValueStore<String, Long> arrivals;

  PublisherStores(ProcessorContext<?, ?> context) {
    states = context.getStateStore(STATES);
    numbers = context.getStateStore(NUMBERS);
    results = context.getStateStore(READINGS);
    calls = context.getStateStore(CALLS);
    arrivals = context.getStateStore(ARRIVALS);
  }

  static List<StoreBuilder<?>> builders(TopicBindings topics) {
    return List.of(
        builder(STATES, avro(topics.codec(Topics.ALERT_STATES))),
        builder(NUMBERS, Serdes.Long()),
        builder(READINGS, json(RecentResults.class)),
        builder(CALLS, json(TurningPointDiff.CalledTurns.class)),
        builder(ARRIVALS, Serdes.Long()));
  }

  /** A copy of a store in key order, which is the same after every restore. */
  static <V> Map<String, V> entries(KeyValueStore<String, V> store) {
    Map<String, V> entries = new LinkedHashMap<>();
    try (KeyValueIterator<String, V> all = store.all()) {
      all.forEachRemaining(entry -> entries.put(entry.key, entry.value));
    }
    return entries;
  }

  private static <V> StoreBuilder<?> builder(String name, Serde<V> values) {
    return Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(name), Serdes.String(), values);
  }

  private static <V extends SpecificRecord> Serde<V> avro(Codec<V> codec) {
    return serde(codec::encode, codec::decode);
  }

  private static <V> Serde<V> json(Class<V> type) {
    return serde(JSON::writeValueAsBytes, bytes -> JSON.readValue(bytes, type));
  }

  private static <V> Serde<V> serde(Conversion<V, byte[]> write, Conversion<byte[], V> read) {
    return Serdes.serdeFrom(
        (topic, value) -> convert(write, value), (topic, bytes) -> convert(read, bytes));
  }

  private static <A, B> @Nullable B convert(Conversion<A, B> conversion, @Nullable A from) {
    try {
      return from == null ? null : conversion.apply(from);
    } catch (IOException | UndecodableException e) {
      throw new IllegalStateException("The publisher's stored state cannot be read or written.", e);
    }
  }

  private interface Conversion<A, B> {
    B apply(A from) throws IOException, UndecodableException;
  }
}
