package dev.turnpoint.delivery.internal;

import dev.turnpoint.alerts.internal.webhook.AttemptResult;
import dev.turnpoint.alerts.internal.webhook.TargetAddresses;
import dev.turnpoint.alerts.internal.webhook.TargetStatus;
import dev.turnpoint.bus.internal.service.GaugeTable;
import dev.turnpoint.schemas.internal.AlertDelivery;
import dev.turnpoint.schemas.internal.AlertState;
import dev.turnpoint.schemas.internal.AlertTarget;
import dev.turnpoint.schemas.internal.AlertTargets;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Every target's queue, with at most one attempt in flight for each, so that a dead endpoint delays
 * no other. For one thread, which calls {@link #work} often.
 */
final class Dispatcher implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final AttemptResult DISABLED =
      new AttemptResult(
          "It answered HTTP 410 earlier. Give its address again to resume.", true, Duration.ZERO);

  private record QueueKey(String rule, String targetId) {
    Tags tags() {
      return Tags.of("rule", rule, "target", targetId);
    }
  }

  private record Attempt(
      AlertTarget target, AlertDelivery delivery, CompletableFuture<AttemptResult> reply) {}

  private final TargetQueue.Journal journal;
  private final Supplier<Map<String, AlertTargets>> targets;
  private final BiFunction<AlertTarget, AlertDelivery, CompletableFuture<AttemptResult>> sender;
  private final MeterRegistry metrics;
  private final GaugeTable<TargetStatus> gauges;
  private final Map<QueueKey, TargetQueue> queues = new HashMap<>();
  private final Map<QueueKey, Attempt> inFlight = new HashMap<>();

  Dispatcher(
      TargetQueue.Journal journal,
      Supplier<Map<String, AlertTargets>> targets,
      BiFunction<AlertTarget, AlertDelivery, CompletableFuture<AttemptResult>> sender,
      MeterRegistry metrics) {
    this.journal = journal;
    this.targets = targets;
    this.sender = sender;
    this.metrics = metrics;
    gauges =
        new GaugeTable<TargetStatus>(metrics)
            .column(
                "turnpoint.delivery.pending",
                "Alerts waiting to be sent to a target",
                TargetStatus::pending)
            .column(
                "turnpoint.delivery.failing",
                "1 when the latest attempt at a target failed",
                status -> status.failing() ? 1 : 0);
  }

  /** Resumes from the stored deliveries. */
  void restore(Collection<AlertDelivery> deliveries) {
    for (AlertDelivery delivery : deliveries) {
      queue(new QueueKey(delivery.getEvent().getRule(), delivery.getTargetId())).restore(delivery);
    }
    targets
        .get()
        .forEach((rule, given) -> given.getTargets().forEach(target -> measure(rule, target)));
  }

  /** Takes the next record of the states' topic; null is a removed rule. */
  void accept(String rule, @Nullable AlertState state, long position, Instant now) {
    Set<QueueKey> kept = new HashSet<>();
    AlertTargets given = state == null ? null : targets.get().get(rule);
    if (state != null && given != null) {
      for (AlertTarget target : given.getTargets()) {
        QueueKey key = new QueueKey(rule, TargetAddresses.id(target));
        kept.add(key);
        queue(key).offer(state, position, target, given.getSaved(), now);
        measure(rule, target);
      }
    }
    List.copyOf(queues.keySet()).stream()
        .filter(key -> key.rule().equals(rule) && !kept.contains(key))
        .forEach(this::cancel);
  }

  /** Records the attempts that have ended and starts those that are due. It never blocks on one. */
  void work(Instant now) {
    for (QueueKey key : List.copyOf(queues.keySet())) {
      Attempt attempt = inFlight.get(key);
      if (attempt != null && attempt.reply().isDone()) {
        inFlight.remove(key);
        finish(key, attempt, now);
      }
      if (!inFlight.containsKey(key)) {
        queue(key).due(now).ifPresent(delivery -> begin(key, delivery));
      }
    }
  }

  @Override
  public void close() {
    gauges.clear();
  }

  private void begin(QueueKey key, AlertDelivery delivery) {
    AlertTargets given = targets.get().get(key.rule());
    AlertTarget target =
        TargetAddresses.of(given).stream()
            .filter(each -> TargetAddresses.id(each).equals(key.targetId()))
            .findFirst()
            .orElse(null);
    if (given == null || target == null) {
      cancel(key);
      return;
    }
    CompletableFuture<AttemptResult> reply =
        queue(key).goneSince(given.getSaved())
            ? CompletableFuture.completedFuture(DISABLED)
            : sender.apply(target, delivery);
    inFlight.put(key, new Attempt(target, delivery, reply));
  }

  private void finish(QueueKey key, Attempt attempt, Instant now) {
    AlertDelivery delivery = queue(key).finish(attempt.delivery(), attempt.reply().join(), now);
    String what =
        "Alert %s of rule %s to %s"
            .formatted(delivery.getEvent().getId(), key.rule(), delivery.getTarget());
    String outcome;
    switch (delivery.getStatus()) {
      case DELIVERED -> {
        outcome = "delivered";
        LOG.info("{} was delivered.", what);
      }
      case PENDING -> {
        outcome = "retry";
        LOG.warn(
            "{} failed: {} Next attempt at {}.",
            what,
            delivery.getError(),
            delivery.getNextAttempt());
      }
      default -> {
        outcome = "abandoned";
        LOG.error("{} was given up: {}", what, delivery.getError());
      }
    }
    metrics.counter("turnpoint.delivery.attempts", key.tags().and("outcome", outcome)).increment();
    measure(key.rule(), attempt.target());
  }

  private void measure(String rule, AlertTarget target) {
    QueueKey key = new QueueKey(rule, TargetAddresses.id(target));
    gauges.put(key.tags(), TargetStatus.of(rule, target, queue(key).deliveries()));
  }

  private void cancel(QueueKey key) {
    queue(key).cancel();
    queues.remove(key);
    inFlight.remove(key);
    gauges.remove(key.tags());
  }

  private TargetQueue queue(QueueKey key) {
    return queues.computeIfAbsent(key, unused -> new TargetQueue(journal));
  }
}
