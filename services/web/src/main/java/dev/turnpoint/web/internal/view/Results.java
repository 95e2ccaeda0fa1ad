package dev.turnpoint.web.internal.view;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.web.internal.view.Result.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every model's results: timelines in memory, and whole updates fetched from Kafka on demand. */
public final class Results {
  private static final Logger LOG = LoggerFactory.getLogger(Results.class);
  private static final Duration SAVE_EVERY = Duration.ofSeconds(30);

  /** A page asks several questions of one update, and a record is at most a megabyte. */
  private static final int CACHED_RECORDS = 16;

  private final Bus bus;
  private final Path checkpointFile;
  private final ResultIndex index = new ResultIndex();
  private final Fetcher<Posterior> fetcher;
  private final Tail<Posterior> tail;
  private final Map<Location, StoredUpdate> cache = new LinkedHashMap<>(CACHED_RECORDS, 1, true);
  private long savedNanos = System.nanoTime();

  Results(Bus bus, Path stateDirectory) {
    this.bus = bus;
    checkpointFile = stateDirectory.resolve(bus.name(Topics.POSTERIORS) + ".index");
    fetcher = new Fetcher<>(bus, Topics.POSTERIORS);
    tail = new Tail<>(bus, Topics.POSTERIORS, this::resume, this::add);
  }

  public Timeline of(String model) {
    return index.timeline(model);
  }

  /** The whole of a result's update; empty if Kafka has deleted it. */
  public Optional<StoredUpdate> update(Result result) {
    synchronized (cache) {
      StoredUpdate known = cache.get(result.location());
      if (known != null) {
        return Optional.of(known);
      }
    }
    Optional<StoredUpdate> fetched = fetch(result);
    fetched.ifPresent(update -> remember(result.location(), update));
    return fetched;
  }

  /** Waits a moment, at most, for an update that is known to have been written. */
  void await(String model, long sequence) {
    tail.await(() -> index.hasRead(model, sequence));
  }

  List<Tail<?>> tails() {
    return List.of(tail);
  }

  void close() {
    if (tail.caughtUp()) {
      save();
    }
    fetcher.close();
  }

  private Optional<StoredUpdate> fetch(Result result) {
    Location location = result.location();
    Posterior first =
        fetcher.first(location.first(), location.first() + 1).map(Entry::value).orElse(null);
    if (first == null || first.getProbability() == null) {
      return Optional.empty();
    }
    List<Posterior> records = new ArrayList<>(List.of(first));
    long next = location.first() + 1;
    while (next <= location.last()) {
      Optional<Entry<Posterior>> entry = fetcher.first(next, location.last() + 1);
      entry
          .map(Entry::value)
          .filter(record -> record.getModel().equals(first.getModel()))
          .ifPresent(records::add);
      next = entry.map(Entry::offset).orElse(location.last()) + 1;
    }
    return Optional.of(new StoredUpdate(result, records));
  }

  private void remember(Location location, StoredUpdate update) {
    synchronized (cache) {
      cache.put(location, update);
      while (cache.size() > 1
          && cache.values().stream().mapToInt(one -> one.records().size()).sum() > CACHED_RECORDS) {
        cache.remove(cache.keySet().iterator().next());
      }
    }
  }

  private void add(Entry<Posterior> entry) {
    index.add(entry);
    if (System.nanoTime() - savedNanos > SAVE_EVERY.toNanos()) {
      save();
      savedNanos = System.nanoTime();
    }
  }

  private synchronized void save() {
    try {
      Optional<Checkpoint> checkpoint = index.checkpoint();
      if (checkpoint.isPresent()) {
        checkpoint.get().write(checkpointFile);
      }
    } catch (IOException e) {
      LOG.warn(
          "Cannot write {}, so the next start will be slower: {}", checkpointFile, e.toString());
    }
  }

  /** Takes up the checkpoint if it is of this very topic, and says where to read on. */
  private long resume() {
    if (!Files.exists(checkpointFile)) {
      return 0;
    }
    try {
      Checkpoint checkpoint = Checkpoint.read(checkpointFile);
      Optional<Result> newest = checkpoint.newest().filter(this::isInTheTopic);
      if (newest.isPresent()) {
        index.restore(checkpoint);
        return newest.get().location().last() + 1;
      }
    } catch (IOException e) {
      LOG.info("Rebuilding {} from Kafka: {}", checkpointFile, e.toString());
    }
    return 0;
  }

  private boolean isInTheTopic(Result result) {
    return result.location().last() < bus.endOffset(Topics.POSTERIORS)
        && fetch(result)
            .filter(update -> Result.of(update.probability(), result.location()).equals(result))
            .isPresent();
  }
}
