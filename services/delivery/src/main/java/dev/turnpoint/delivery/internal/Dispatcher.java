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
 * Every lane, with at most one attempt under way in each, so that a dead endpoint delays no other.
 * For one thread, which calls {@link #work} often.
 */
final class Dispatcher implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final AttemptResult DISABLED =
      new AttemptResult(
          "It answered HTTP 410 earlier. Give its address again to resume.", true, Duration.ZERO);

  private record Route(String rule, String targetId) {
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
  private final Map<Route, TargetQueue> lanes = new HashMap<>();
  private final Map<Route, Attempt> underWay = new HashMap<>();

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

  /** Goes on from the journalled deliveries. */
  void restore(Collection<AlertDelivery> deliveries) {
    for (AlertDelivery delivery : deliveries) {
      lane(new Route(delivery.getEvent().getRule(), delivery.getTargetId())).restore(delivery);
    }
    targets
        .get()
        .forEach((rule, given) -> given.getTargets().forEach(target -> measure(rule, target)));
  }

  /** Takes the next record of the states' topic; null is a removed rule. */
  void accept(String rule, @Nullable AlertState state, long position, Instant now) {
    Set<Route> kept = new HashSet<>();
    AlertTargets given = state == null ? null : targets.get().get(rule);
    if (state != null && given != null) {
      for (AlertTarget target : given.getTargets()) {
        Route route = new Route(rule, TargetAddresses.id(target));
        kept.add(route);
        lane(route).offer(state, position, target, given.getSaved(), now);
        measure(rule, target);
      }
    }
    List.copyOf(lanes.keySet()).stream()
        .filter(route -> route.rule().equals(rule) && !kept.contains(route))
        .forEach(this::cancel);
  }

  /** Books the attempts that have ended and begins those that are due. Waits for none. */
  void work(Instant now) {
    for (Route route : List.copyOf(lanes.keySet())) {
      Attempt attempt = underWay.get(route);
      if (attempt != null && attempt.reply().isDone()) {
        underWay.remove(route);
        finish(route, attempt, now);
      }
      if (!underWay.containsKey(route)) {
        lane(route).due(now).ifPresent(delivery -> begin(route, delivery));
      }
    }
  }

  @Override
  public void close() {
    gauges.clear();
  }

  private void begin(Route route, AlertDelivery delivery) {
    AlertTargets given = targets.get().get(route.rule());
    AlertTarget target =
        TargetAddresses.of(given).stream()
            .filter(each -> TargetAddresses.id(each).equals(route.targetId()))
            .findFirst()
            .orElse(null);
    if (given == null || target == null) {
      cancel(route);
      return;
    }
    CompletableFuture<AttemptResult> reply =
        lane(route).goneSince(given.getSaved())
            ? CompletableFuture.completedFuture(DISABLED)
            : sender.apply(target, delivery);
    underWay.put(route, new Attempt(target, delivery, reply));
  }

  private void finish(Route route, Attempt attempt, Instant now) {
    AlertDelivery delivery = lane(route).finish(attempt.delivery(), attempt.reply().join(), now);
    String what =
        "Alert %s of rule %s to %s"
            .formatted(delivery.getEvent().getId(), route.rule(), delivery.getTarget());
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
    metrics
        .counter("turnpoint.delivery.attempts", route.tags().and("outcome", outcome))
        .increment();
    measure(route.rule(), attempt.target());
  }

  private void measure(String rule, AlertTarget target) {
    Route route = new Route(rule, TargetAddresses.id(target));
    gauges.put(route.tags(), TargetStatus.of(rule, target, lane(route).deliveries()));
  }

  private void cancel(Route route) {
    lane(route).cancel();
    lanes.remove(route);
    underWay.remove(route);
    gauges.remove(route.tags());
  }

  private TargetQueue lane(Route route) {
    return lanes.computeIfAbsent(route, key -> new TargetQueue(journal));
  }
}
