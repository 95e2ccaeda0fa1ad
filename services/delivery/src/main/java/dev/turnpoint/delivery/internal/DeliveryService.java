package dev.turnpoint.delivery.internal;

import dev.turnpoint.alerts.internal.webhook.WebhookClient;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.TopicTable;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.service.Service;
import dev.turnpoint.bus.internal.wire.UndecodableException;
import dev.turnpoint.schemas.internal.AlertState;
import dev.turnpoint.schemas.internal.AlertTargets;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Delivers alerts at least once. All instances join one consumer group on a topic of one partition.
 * The one that is assigned the partition delivers, and another takes over if it dies.
 */
public final class DeliveryService implements Service {
  private static final Logger LOG = LoggerFactory.getLogger(DeliveryService.class);
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration RETRY = Duration.ofSeconds(2);
  private static final Duration STOP = Duration.ofSeconds(5);

  private final Bus bus;
  private final MeterRegistry metrics;
  private final Clock clock;
  private final Thread thread = new Thread(this::run, "alert-delivery");
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile boolean connected;

  public DeliveryService(Bus bus, MeterRegistry metrics, Clock clock) {
    this.bus = bus;
    this.metrics = metrics;
    this.clock = clock;
    thread.setDaemon(true);
  }

  @Override
  public String name() {
    return "delivery";
  }

  @Override
  public void start() {
    thread.start();
  }

  @Override
  public boolean ready() {
    return connected;
  }

  @Override
  public boolean alive() {
    return thread.getState() != Thread.State.TERMINATED;
  }

  @Override
  public void close() {
    stopped.countDown();
    try {
      thread.join(STOP.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.interrupt();
  }

  private void run() {
    try {
      do {
        serve();
      } while (!stopped.await(RETRY.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve() {
    try (Membership membership = new Membership()) {
      connected = true;
      while (stopped.getCount() > 0) {
        membership.step();
      }
    } catch (RuntimeException e) {
      if (stopped.getCount() > 0) {
        LOG.error(
            "Delivery goes back to what it had stored and tries again: {}",
            BusException.rootMessage(e),
            e);
      }
    } finally {
      connected = false;
    }
  }

  private KafkaConsumer<String, byte[]> consumer() {
    Properties properties =
        bus.settings()
            .kafkaProperties(
                Map.of(
                    "session.timeout.ms",
                    6_000,
                    "heartbeat.interval.ms",
                    1_000,
                    "max.poll.records",
                    50));
    properties.put("group.id", bus.settings().prefix() + name());
    properties.put("isolation.level", "read_committed");
    properties.put("auto.offset.reset", "earliest");
    properties.put("enable.auto.commit", "false");
    return new KafkaConsumer<>(properties, new StringDeserializer(), new ByteArrayDeserializer());
  }

  /** One membership of the group. It has a dispatcher only while it holds the partition. */
  private final class Membership implements ConsumerRebalanceListener, AutoCloseable {
    private final KafkaConsumer<String, byte[]> consumer = consumer();
    private final TopicTable<AlertTargets> targets = new TopicTable<>(bus, Topics.ALERT_TARGETS);
    private @Nullable Dispatcher dispatcher;
    private boolean subscribed;

    void step() {
      if (!subscribed) {
        consumer.subscribe(List.of(bus.name(Topics.ALERT_STATES)), this);
        subscribed = true;
      }
      ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
      if (consumer.assignment().isEmpty()) {
        release();
        return;
      }
      Dispatcher held = dispatcher != null ? dispatcher : takeOver();
      records.forEach(record -> accept(held, record));
      if (!records.isEmpty()) {
        consumer.commitSync();
      }
      held.work(clock.instant());
    }

    private Dispatcher takeOver() {
      WebhookClient sender = new WebhookClient(clock);
      Dispatcher taken =
          new Dispatcher(
              (key, delivery) -> bus.publish(Topics.ALERT_DELIVERIES, key, delivery),
              targets::current,
              (target, delivery) ->
                  sender.send(target, delivery.getEvent(), delivery.getEventTime()),
              metrics);
      dispatcher = taken;
      taken.restore(bus.latest(Topics.ALERT_DELIVERIES).values());
      LOG.info("This process now delivers the alerts.");
      return taken;
    }

    private void accept(Dispatcher held, ConsumerRecord<String, byte[]> record) {
      try {
        AlertState state =
            record.value() == null ? null : bus.codec(Topics.ALERT_STATES).decode(record.value());
        held.accept(record.key(), state, record.offset(), clock.instant());
      } catch (UndecodableException e) {
        LOG.warn(
            "Delivery skipped {} offset {}: {}", record.topic(), record.offset(), e.getMessage());
      }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
      // The next step takes over: reading the journal here would hold up the group.
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
      release();
    }

    private void release() {
      if (dispatcher != null) {
        dispatcher.close();
        dispatcher = null;
      }
    }

    @Override
    public void close() {
      release();
      targets.close();
      consumer.close(CloseOptions.timeout(RETRY));
    }
  }
}
