package dev.turnpoint.bus.internal.archive;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.TopicReader;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.schemas.Receipt;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Learns what the sampler did with releases. Open it before publishing them. */
public final class ReceiptReader implements AutoCloseable {
  private final TopicReader<Receipt> reader;
  private final Map<String, Deque<Receipt>> arrived = new HashMap<>();

  public ReceiptReader(Bus bus) {
    reader = bus.reader(Topics.RECEIPTS);
    reader.seekToEnd();
  }

  /** The next receipt for a release; empty if no sampler has dealt with it in time. */
  public Optional<Receipt> await(String releaseId, Duration timeout) {
    long deadline = System.nanoTime() + timeout.toNanos();
    Deque<Receipt> mine = queue(releaseId);
    do {
      if (!mine.isEmpty()) {
        break;
      }
      for (TopicReader.Entry<Receipt> entry :
          reader.poll(Duration.ofNanos(Math.max(0, deadline - System.nanoTime())))) {
        if (entry.value() != null) {
          queue(entry.value().getReleaseId()).add(entry.value());
        }
      }
    } while (System.nanoTime() < deadline);
    return Optional.ofNullable(mine.poll());
  }

  private Deque<Receipt> queue(String releaseId) {
    return arrived.computeIfAbsent(releaseId, id -> new ArrayDeque<>());
  }

  @Override
  public void close() {
    reader.close();
  }
}
