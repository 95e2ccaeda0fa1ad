package dev.turnpoint.sampler.internal.route;

import dev.turnpoint.bus.internal.release.Dataset;
import dev.turnpoint.bus.internal.release.HeldSeries;
import dev.turnpoint.bus.internal.release.Publication;
import dev.turnpoint.bus.internal.release.SeriesKey;
import dev.turnpoint.sampler.internal.state.Bytes;
import dev.turnpoint.sampler.internal.state.Cause;
import dev.turnpoint.sampler.internal.state.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Each dataset as it stands, and which releases it has had. */
final class DatasetStore {
  private final Store store;

  DatasetStore(Store store) {
    this.store = store;
  }

  Dataset load(String dataset) {
    List<HeldSeries> held = new ArrayList<>();
    store.scan(
        "series/" + dataset + "/",
        (key, bytes) -> {
          Bytes.Reader in = new Bytes.Reader(bytes);
          held.add(new HeldSeries(in.series(), in.time(), in.optionalText(), in.flag()));
        });
    return new Dataset(held);
  }

  void save(String name, Dataset dataset, Dataset.Change change, Cause cause) {
    change.dropped().forEach(key -> store.remove(path(name, key)));
    for (SeriesKey key : change.set()) {
      HeldSeries held = dataset.get(key).orElseThrow();
      Bytes.Writer out = new Bytes.Writer().series(held.series()).time(held.released());
      store.put(path(name, key), out.text(held.collection()).flag(held.pseudoRealTime()).done());
    }
    store.put("cause/" + name, cause.write(new Bytes.Writer()).done());
  }

  /** The last release that changed a dataset. */
  Optional<Cause> lastCause(String dataset) {
    return store.get("cause/" + dataset).map(bytes -> Cause.read(new Bytes.Reader(bytes)));
  }

  boolean hasSeen(String dataset, String releaseId) {
    return store.get("seen/" + dataset + "/" + releaseId).isPresent();
  }

  void markSeen(Publication publication) {
    store.put("seen/" + publication.dataset() + "/" + publication.id(), new Bytes.Writer().done());
    store.put("last/" + publication.dataset(), new Bytes.Writer().text(publication.id()).done());
  }

  /** The id of the last publication that counted, late ones included; empty text if none. */
  String lastId(String dataset) {
    return store.get("last/" + dataset).map(bytes -> new Bytes.Reader(bytes).text()).orElse("");
  }

  private static String path(String dataset, SeriesKey key) {
    return "series/" + dataset + "/" + key.frequency() + "/" + key.name();
  }
}
