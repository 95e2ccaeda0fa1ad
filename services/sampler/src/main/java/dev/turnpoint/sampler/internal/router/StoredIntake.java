package dev.turnpoint.sampler.internal.router;

import dev.turnpoint.bus.internal.wire.Codec;
import dev.turnpoint.bus.internal.wire.UndecodableException;
import dev.turnpoint.releases.Publication;
import dev.turnpoint.releases.internal.ReleaseIntake;
import dev.turnpoint.releases.internal.StoreFormat;
import dev.turnpoint.sampler.internal.state.BlobStore;
import dev.turnpoint.schemas.ReleasePart;
import java.util.stream.IntStream;

/**
 * The ids that each dataset has had, and the parts of unfinished releases, in the router's store.
 */
record StoredIntake(BlobStore store, Codec<ReleasePart> codec) implements ReleaseIntake.Memory {
  @Override
  public boolean hasCounted(String dataset, String id) {
    return store.get("seen/" + dataset + "/" + id).isPresent();
  }

  @Override
  public String lastId(String dataset) {
    return store.get("last/" + dataset).map(bytes -> StoreFormat.reader(bytes).text()).orElse("");
  }

  @Override
  public void count(Publication whole) {
    store.put("seen/" + whole.dataset() + "/" + whole.id(), StoreFormat.writer().done());
    store.put("last/" + whole.dataset(), StoreFormat.writer().text(whole.id()).done());
  }

  @Override
  public int hold(String key, ReleasePart part) {
    String path = path(key, part.getPart());
    int held = store.getCount("part/" + key) + (store.get(path).isEmpty() ? 1 : 0);
    store.putBlob(path, codec.encode(part));
    store.putCount("part/" + key, held);
    return held;
  }

  @Override
  public ReleasePart held(String key, int index) {
    try {
      return codec.decode(store.getBlob(path(key, index)).orElseThrow());
    } catch (UndecodableException e) {
      throw new IllegalStateException("A stored part cannot be decoded: " + path(key, index), e);
    }
  }

  @Override
  public void discard(String key, int parts) {
    IntStream.range(0, parts).forEach(index -> store.removeBlob(path(key, index)));
    store.remove("part/" + key);
  }

  private static String path(String key, int index) {
    return "part/" + key + "/" + index;
  }
}
