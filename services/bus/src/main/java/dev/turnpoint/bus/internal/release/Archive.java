package dev.turnpoint.bus.internal.release;

import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.TopicReader;
import dev.turnpoint.model.InputException;
import dev.turnpoint.schemas.ReleasePart;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One dataset's releases in the log. Like the sampler, it counts a release once, when its last part
 * has arrived, and passes over those that are not valid. It holds only an index in memory.
 */
public final class Archive implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Archive.class);
  private static final Duration FETCH_LIMIT = Duration.ofSeconds(60);

  /** A release in the archive. */
  public record Entry(String id, Instant released, String source, int series, boolean withdrawn) {
    private Entry asWithdrawn() {
      return new Entry(id, released, source, series, true);
    }
  }

  private final TopicReader<ReleasePart> reader;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, List<Long>> offsets = new HashMap<>();
  private final Deque<TopicReader.Entry<ReleasePart>> fetched = new ArrayDeque<>();
  private String lastId = "";

  Archive(TopicReader<ReleasePart> reader, String dataset) {
    this.reader = reader;
    Map<String, Map<Integer, TopicReader.Entry<ReleasePart>>> open = new HashMap<>();
    Set<String> seen = new HashSet<>();
    try {
      reader.drain(
          record -> {
            ReleasePart part = record.value();
            if (part != null && part.getDataset().equals(dataset) && !seen.contains(part.getId())) {
              index(record, part, open, seen);
            }
          });
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  private void index(
      TopicReader.Entry<ReleasePart> record,
      ReleasePart part,
      Map<String, Map<Integer, TopicReader.Entry<ReleasePart>>> open,
      Set<String> seen) {
    try {
      ReleaseParts.check(part);
      String key = part.getId() + "/" + part.getParts();
      Map<Integer, TopicReader.Entry<ReleasePart>> parts =
          open.computeIfAbsent(key, unused -> new TreeMap<>());
      parts.put(part.getPart(), record);
      if (parts.size() == part.getParts()) {
        open.remove(key);
        Publication whole =
            ReleaseParts.join(parts.values().stream().map(TopicReader.Entry::value).toList());
        if (accept(whole)) {
          seen.add(whole.id());
          lastId = whole.id();
          offsets.put(whole.id(), parts.values().stream().map(TopicReader.Entry::offset).toList());
        }
      }
    } catch (InputException e) {
      LOG.debug("Passed over releases offset {}: {}", record.offset(), e.getMessage());
    }
  }

  private boolean accept(Publication whole) {
    if (whole instanceof Withdrawal withdrawal) {
      if (!withdrawal.afterId().equals(lastId)) {
        return false;
      }
      entries.computeIfPresent(withdrawal.withdrawnId(), (id, entry) -> entry.asWithdrawn());
    } else {
      int series = ((Release) whole).series().size();
      entries.put(
          whole.id(), new Entry(whole.id(), whole.released(), whole.source(), series, false));
    }
    return true;
  }

  /** Every release, withdrawn ones too, in the order in which they arrived. */
  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  /** The releases that stand, late ones too, in order of release: what a replay feeds. */
  public List<Entry> vintages() {
    return entries.values().stream()
        .filter(entry -> !entry.withdrawn())
        .sorted(Comparator.comparing(Entry::released))
        .toList();
  }

  public Release read(Entry entry) {
    List<Long> positions = offsets.getOrDefault(entry.id(), List.of());
    return (Release) ReleaseParts.join(() -> positions.stream().map(this::fetch).iterator());
  }

  /** The dataset as the sampler holds it. */
  public Dataset dataset() {
    return fold(entry -> true);
  }

  /** The dataset had only some of the standing releases arrived, in the order in which they did. */
  public Dataset fold(Predicate<Entry> included) {
    Dataset dataset = new Dataset();
    entries.values().stream()
        .filter(entry -> !entry.withdrawn() && included.test(entry))
        .forEach(entry -> dataset.apply(read(entry)));
    return dataset;
  }

  /** The id of the last release or withdrawal that counted. */
  String lastId() {
    return lastId;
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
