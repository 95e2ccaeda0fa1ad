package dev.turnpoint.bus.internal.archive;

import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.TopicReader;
import dev.turnpoint.releases.Publication;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.ReleaseParts;
import dev.turnpoint.schemas.ReleasePart;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** One dataset's releases that count, read from the topic on demand. Only an index is in memory. */
public final class ReleaseArchive implements AutoCloseable {
  private static final Duration FETCH_LIMIT = Duration.ofSeconds(60);

  private final TopicReader<ReleasePart> reader;
  private final ArchiveIndex index = new ArchiveIndex();
  private final Deque<TopicReader.Entry<ReleasePart>> fetched = new ArrayDeque<>();

  ReleaseArchive(TopicReader<ReleasePart> reader, String dataset) {
    this.reader = reader;
    try {
      reader.drain(
          record -> {
            ReleasePart part = record.value();
            if (part != null && part.getDataset().equals(dataset)) {
              index.add(part, record.offset());
            }
          });
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  /** Every release, withdrawn ones too, in the order in which they arrived. */
  public List<ArchivedRelease> entries() {
    return List.copyOf(index.releases.values());
  }

  /** The releases that are not withdrawn, late ones too, by release time: what a replay feeds. */
  public List<ArchivedRelease> vintages() {
    return entries().stream()
        .filter(entry -> !entry.withdrawn())
        .sorted(Comparator.comparing(ArchivedRelease::released))
        .toList();
  }

  public Release read(ArchivedRelease entry) {
    return (Release) read(entry.id());
  }

  /** The dataset as the sampler holds it. */
  public Dataset dataset() {
    return fold(index.sinceLastWithdrawal.stream());
  }

  /** The dataset had a release never arrived. */
  Dataset without(ArchivedRelease wrong) {
    return fold(
        entries().stream()
            .filter(entry -> !entry.withdrawn() && !entry.equals(wrong))
            .map(ArchivedRelease::id));
  }

  String lastId(String dataset) {
    return index.lastId(dataset);
  }

  private Dataset fold(Stream<String> ids) {
    Dataset dataset = new Dataset();
    ids.forEach(id -> dataset.apply(read(id)));
    return dataset;
  }

  private Publication read(String id) {
    List<Long> offsets = index.offsets.getOrDefault(id, List.of());
    return ReleaseParts.join(() -> offsets.stream().map(this::fetch).iterator());
  }

  private ReleasePart fetch(long offset) {
    fetched.removeIf(record -> record.offset() < offset);
    if (fetched.isEmpty() || fetched.element().offset() != offset) {
      fetched.clear();
      if (reader.position() != offset) {
        reader.seek(offset);
      }
      fetched.addAll(reader.poll(FETCH_LIMIT));
    }
    TopicReader.Entry<ReleasePart> record = fetched.poll();
    if (record == null || record.offset() != offset || record.value() == null) {
      throw new BusException(
          "Could not read the archive at offset %d. Check that the broker runs, then try again."
              .formatted(offset));
    }
    return record.value();
  }

  @Override
  public void close() {
    reader.close();
  }
}
