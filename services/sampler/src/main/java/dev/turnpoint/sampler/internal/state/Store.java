package dev.turnpoint.sampler.internal.state;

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
 * A changelogged store whose keys are paths. A blob is a value of any size, kept in pieces that a
 * changelog record can hold; all that one transaction writes is kept or lost together.
 */
public final class Store {
  private final KeyValueStore<String, byte[]> store;

  public Store(ProcessingContext context, String name) {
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
    int before = pieces(key);
    List<Piece> pieces = Piece.cut(blob);
    pieces.forEach(piece -> putPiece(key, piece));
    for (int index = pieces.size(); index < before; index++) {
      remove(key + "/" + index);
    }
  }

  /** Writes a blob piece by piece, in order; it is there once the last is written. */
  public void putPiece(String key, Piece piece) {
    put(key + "/" + piece.index(), piece.bytes());
    if (piece.isLast()) {
      put(key, new Bytes.Writer().number(piece.count()).done());
    }
  }

  public Optional<byte[]> getBlob(String key) {
    List<byte[]> pieces = new ArrayList<>();
    for (int index = 0, count = pieces(key); index < count; index++) {
      pieces.add(get(key + "/" + index).orElseThrow());
    }
    ByteBuffer blob = ByteBuffer.allocate(pieces.stream().mapToInt(piece -> piece.length).sum());
    pieces.forEach(blob::put);
    return pieces.isEmpty() ? Optional.empty() : Optional.of(blob.array());
  }

  public void removeBlob(String key) {
    for (int index = 0, count = pieces(key); index < count; index++) {
      remove(key + "/" + index);
    }
    remove(key);
  }

  private int pieces(String key) {
    return get(key).map(bytes -> new Bytes.Reader(bytes).count()).orElse(0);
  }
}
