package dev.turnpoint.web.internal.readmodel;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.TopicReader;
import dev.turnpoint.bus.internal.TopicReader.Entry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows a topic in a thread of its own. After an outage it resumes where it stopped. */
final class TopicFollower<T extends SpecificRecord> {
  private static final Logger LOG = LoggerFactory.getLogger(TopicFollower.class);
  private static final Duration POLL = Duration.ofSeconds(1);
  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration MAX_LAG = Duration.ofSeconds(2);

  /** The broker answers as soon as there is a record, so a long wait only saves idle requests. */
  private static final Map<String, String> TUNING = Map.of("fetch.max.wait.ms", "1000");

  private final Bus bus;
  private final Topic<T> topic;
  private final LongSupplier firstOffset;
  private final Consumer<Entry<T>> sink;
  private final Thread thread;
  private volatile long position = -1;
  private volatile long endAtStart = Long.MAX_VALUE;
  private volatile boolean closed;

  /** Both {@code firstOffset} and {@code sink} are called in the follower's thread. */
  TopicFollower(Bus bus, Topic<T> topic, LongSupplier firstOffset, Consumer<Entry<T>> sink) {
    this.bus = bus;
    this.topic = topic;
    this.firstOffset = firstOffset;
    this.sink = sink;
    thread = new Thread(this::run, "read-model-" + topic.name());
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  /** Whether it has read all that was there when it started. */
  boolean caughtUp() {
    return position >= endAtStart;
  }

  boolean alive() {
    return closed || thread.getState() != Thread.State.TERMINATED;
  }

  /** Waits briefly until it has read all that has been written. */
  void awaitEnd() {
    long end = bus.endOffset(topic);
    await(() -> position >= end);
  }

  /** Waits briefly for a condition, which is checked again after each poll. */
  synchronized void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + MAX_LAG.toNanos();
    try {
      while (!condition.getAsBoolean() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void close() {
    closed = true;
    thread.interrupt();
  }

  private void run() {
    while (!closed) {
      try (TopicReader<T> reader = bus.reader(topic, TUNING)) {
        follow(reader);
      } catch (InterruptException stopped) {
        return;
      } catch (BusException | KafkaException e) {
        if (!closed) {
          LOG.warn("Cannot read {}; trying again: {}", topic.name(), BusException.rootMessage(e));
          LockSupport.parkNanos(RETRY.toNanos());
        }
      }
    }
  }

  private void follow(TopicReader<T> reader) {
    if (position < 0) {
      position = firstOffset.getAsLong();
    }
    endAtStart = Math.min(endAtStart, bus.endOffset(topic));
    reader.seek(position);
    while (!closed) {
      List<Entry<T>> entries = reader.poll(POLL);
      long next = reader.position();
      entries.forEach(this::deliver);
      synchronized (this) {
        position = next;
        notifyAll();
      }
    }
  }

  private void deliver(Entry<T> entry) {
    try {
      sink.accept(entry);
    } catch (IllegalArgumentException e) {
      LOG.warn("Skipped {} offset {}: {}", topic.name(), entry.offset(), e.getMessage());
    }
  }
}
