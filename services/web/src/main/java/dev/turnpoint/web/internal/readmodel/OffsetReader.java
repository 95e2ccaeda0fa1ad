package dev.turnpoint.web.internal.readmodel;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.TopicReader;
import dev.turnpoint.bus.internal.TopicReader.Entry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Reads old records by offset. It serves one thread at a time, and connects on first use. */
final class OffsetReader<T extends SpecificRecord> {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration TIMEOUT = Duration.ofSeconds(20);

  /** A seek waits for the pending fetch, so a fetch at the end of the topic must be short. */
  private static final Map<String, String> TUNING =
      Map.of(
          "fetch.max.wait.ms", "5", "max.poll.records", "1", "max.partition.fetch.bytes", "262144");

  private final Bus bus;
  private final Topic<T> topic;
  private final Lock lock = new ReentrantLock(true);
  private @Nullable TopicReader<T> reader;
  private long position = -1;
  private boolean closed;

  OffsetReader(Bus bus, Topic<T> topic) {
    this.bus = bus;
    this.topic = topic;
  }

  /**
   * The first committed record at or after {@code from}, if it lies before {@code end}.
   *
   * @throws BusException if the broker does not answer
   */
  Optional<Entry<T>> first(long from, long end) {
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    lock.lock();
    try {
      TopicReader<T> source = at(from);
      while (position < end) {
        if (System.nanoTime() - deadline > 0) {
          throw new BusException(
              "Kafka did not give %s offset %d. Check that the broker runs, then try again."
                  .formatted(topic.name(), from));
        }
        position = -1;
        List<Entry<T>> entries = source.poll(POLL);
        position = source.position();
        if (!entries.isEmpty()) {
          return Optional.of(entries.get(0)).filter(entry -> entry.offset() < end);
        }
      }
      return Optional.empty();
    } finally {
      lock.unlock();
    }
  }

  void close() {
    lock.lock();
    try {
      closed = true;
      if (reader != null) {
        reader.close();
        reader = null;
      }
    } finally {
      lock.unlock();
    }
  }

  /** Seeks only if it must, because a seek discards the records already fetched. */
  private TopicReader<T> at(long offset) {
    if (closed) {
      throw new BusException("The server is stopping. Try again when it is back.");
    }
    if (reader == null) {
      reader = bus.reader(topic, TUNING);
    }
    if (position != offset) {
      reader.seek(offset);
      position = offset;
    }
    return reader;
  }
}
