package dev.turnpoint.sampler.internal.state;

import dev.turnpoint.releases.internal.StoreFormat;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.StoreBuilder;
import org.apache.kafka.streams.state.Stores;

/**
 * A changelogged store whose keys are paths. A blob is a value of any size, kept in chunks that a
 * changelog record can hold; all that one transaction writes is kept or lost together.
 */
public final class BlobStore {
  private final KeyValueStore<String, byte[]> store;

  public BlobStore(ProcessingContext context, String name) {
    store = context.getStateStore(name);
  }

  public static StoreBuilder<KeyValueStore<String, byte[]>> builder(String name) {
    return Stores.keyValueStoreBuilder(
        Stores.persistentKeyValueStore(name), Serdes.String(), Serdes.ByteArray());
  }

  public Optional<byte[]> get(String key) {
    return Optional.ofNullable(store.get(key));
  }

  public void put(String key, byte[] value) {
    store.put(key, value);
  }

  public void remove(String key) {
    store.put(key, null);
  }

  /** Visits the entries under a prefix in key order; the visitor gets the rest of each key. */
  public void scan(String prefix, BiConsumer<String, byte[]> visitor) {
    try (StringSerializer text = new StringSerializer();
        KeyValueIterator<String, byte[]> entries = store.prefixScan(prefix, text)) {
      while (entries.hasNext()) {
        KeyValue<String, byte[]> entry = entries.next();
        visitor.accept(entry.key.substring(prefix.length()), entry.value);
      }
    }
  }

  public void putBlob(String key, byte[] blob) {
    int before = getCount(key);
    List<BlobChunk> chunks = BlobChunk.split(blob);
    chunks.forEach(chunk -> putChunk(key, chunk));
    for (int index = chunks.size(); index < before; index++) {
      remove(key + "/" + index);
    }
  }

  /** Writes a blob chunk by chunk, in order; it is there once the last is written. */
  public void putChunk(String key, BlobChunk chunk) {
    put(key + "/" + chunk.index(), chunk.bytes());
    if (chunk.isLast()) {
      putCount(key, chunk.count());
    }
  }

  public Optional<byte[]> getBlob(String key) {
    List<byte[]> chunks = new ArrayList<>();
    for (int index = 0, count = getCount(key); index < count; index++) {
      chunks.add(get(key + "/" + index).orElseThrow());
    }
    ByteBuffer blob = ByteBuffer.allocate(chunks.stream().mapToInt(chunk -> chunk.length).sum());
    chunks.forEach(blob::put);
    return chunks.isEmpty() ? Optional.empty() : Optional.of(blob.array());
  }

  public void removeBlob(String key) {
    for (int index = 0, count = getCount(key); index < count; index++) {
      remove(key + "/" + index);
    }
    remove(key);
  }

  /** A stored count; 0 if there is none. */
  public int getCount(String key) {
    return get(key).map(bytes -> (int) StoreFormat.reader(bytes).int64()).orElse(0);
  }

  public void putCount(String key, int count) {
    put(key, StoreFormat.writer().int64(count).done());
  }
}
