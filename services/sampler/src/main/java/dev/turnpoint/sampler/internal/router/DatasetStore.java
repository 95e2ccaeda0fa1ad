package dev.turnpoint.sampler.internal.router;

import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.HeldSeries;
import dev.turnpoint.releases.internal.SeriesKey;
import dev.turnpoint.releases.internal.StoreFormat;
import dev.turnpoint.sampler.internal.state.BlobStore;
import dev.turnpoint.sampler.internal.state.JobCause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Each dataset's current series, and the release that last changed it. */
final class DatasetStore {
  private final BlobStore store;

  DatasetStore(BlobStore store) {
    this.store = store;
  }

  Dataset load(String dataset) {
    List<HeldSeries> held = new ArrayList<>();
    store.scan(
        "series/" + dataset + "/",
        (key, bytes) -> held.add(StoreFormat.readHeld(StoreFormat.reader(bytes))));
    return new Dataset(held);
  }

  void save(String name, Dataset dataset, Dataset.Diff change, JobCause cause) {
    change.dropped().forEach(key -> store.remove(path(name, key)));
    for (SeriesKey key : change.set()) {
      HeldSeries held = dataset.get(key).orElseThrow();
      store.put(path(name, key), StoreFormat.write(StoreFormat.writer(), held).done());
    }
    store.put("cause/" + name, cause.write(StoreFormat.writer()).done());
  }

  /** The last release that changed a dataset. */
  Optional<JobCause> lastCause(String dataset) {
    return store.get("cause/" + dataset).map(bytes -> JobCause.read(StoreFormat.reader(bytes)));
  }

  private static String path(String dataset, SeriesKey key) {
    return "series/" + dataset + "/" + key.frequency() + "/" + key.name();
  }
}
