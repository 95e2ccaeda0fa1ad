package dev.turnpoint.sampler.internal.route;

import dev.turnpoint.bus.internal.release.Publication;
import dev.turnpoint.bus.internal.release.ReleaseParts;
import dev.turnpoint.bus.internal.wire.Codec;
import dev.turnpoint.bus.internal.wire.UndecodableException;
import dev.turnpoint.sampler.internal.state.Bytes;
import dev.turnpoint.sampler.internal.state.Store;
import dev.turnpoint.schemas.ReleasePart;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Holds the parts of a release until all are there. They may come in any order, twice, and among
 * the parts of other releases.
 */
final class Assembler {
  private final Store store;
  private final Codec<ReleasePart> codec;

  Assembler(Store store, Codec<ReleasePart> codec) {
    this.store = store;
    this.codec = codec;
  }

  /**
   * The whole publication, if this part completes it.
   *
   * @param record the part as it was on the wire
   * @throws dev.turnpoint.model.InputException if the whole is not valid; its parts are let go
   */
  Optional<Publication> add(ReleasePart part, byte[] record) {
    if (part.getParts() == 1) {
      return Optional.of(ReleaseParts.join(List.of(part)));
    }
    String key = "part/%s/%s/%d".formatted(part.getDataset(), part.getId(), part.getParts());
    int held = store.get(key).map(bytes -> new Bytes.Reader(bytes).count()).orElse(0);
    if (store.getBlob(key + "/" + part.getPart()).isEmpty()) {
      held++;
    }
    store.putBlob(key + "/" + part.getPart(), record);
    if (held < part.getParts()) {
      store.put(key, new Bytes.Writer().number(held).done());
      return Optional.empty();
    }
    List<String> keys = IntStream.range(0, held).mapToObj(index -> key + "/" + index).toList();
    try {
      return Optional.of(ReleaseParts.join(() -> keys.stream().map(this::read).iterator()));
    } finally {
      keys.forEach(store::removeBlob);
      store.remove(key);
    }
  }

  private ReleasePart read(String key) {
    try {
      return codec.decode(store.getBlob(key).orElseThrow());
    } catch (UndecodableException e) {
      throw new IllegalStateException("A part that was decoded before no longer is: " + key, e);
    }
  }
}
