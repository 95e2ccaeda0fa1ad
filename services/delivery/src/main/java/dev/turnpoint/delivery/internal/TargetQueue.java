package dev.turnpoint.delivery.internal;

import static dev.turnpoint.alerts.internal.webhook.TargetStatus.isGivenUp;

import dev.turnpoint.alerts.internal.webhook.AttemptResult;
import dev.turnpoint.alerts.internal.webhook.TargetAddresses;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.AlertDelivery;
import dev.turnpoint.schemas.internal.AlertState;
import dev.turnpoint.schemas.internal.AlertTarget;
import dev.turnpoint.schemas.internal.DeliveryStatus;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The deliveries of one rule to one target, which go out in order. Every change is stored before it
 * takes effect, so another process can take over at any point.
 */
final class TargetQueue {
  /** Stores deliveries durably; null removes one. */
  interface Journal {
    void write(String key, @Nullable AlertDelivery delivery);
  }

  private static final int FINISHED_KEPT = 20;

  private final Journal journal;
  private final TreeMap<Long, AlertDelivery> byPosition = new TreeMap<>();

  TargetQueue(Journal journal) {
    this.journal = journal;
  }

  /** Restores a stored delivery. */
  void restore(AlertDelivery delivery) {
    byPosition.put(delivery.getPosition(), delivery);
  }

  /**
   * Brings the target up to date with a rule's state. A raise is held while the model's data is
   * old, and goes out if the alert is still raised when the data is recent. A clear goes out only
   * after its raise. Offering a state again does nothing, unless its event was given up and the
   * address has been given since.
   *
   * @param position the state's offset in its topic
   * @param saved when the target's address was last given
   */
  void offer(AlertState state, long position, AlertTarget target, Instant saved, Instant now) {
    AlertEvent event = state.getLastEvent();
    if (!byPosition.isEmpty() && position <= byPosition.lastKey()) {
      return;
    }
    boolean old = isOld(state, now);
    Optional<AlertDelivery> held = newest().filter(each -> each.getStatus() == DeliveryStatus.HELD);
    if (held.isPresent()) {
      if (old && held.get().getEvent().equals(event)) {
        return;
      }
      drop(held.get());
    }
    if (event == null) {
      return;
    }
    Optional<AlertDelivery> same =
        newest().filter(each -> each.getEvent().getId().equals(event.getId()));
    if (same.isPresent()) {
      if (!isGivenUp(same.get()) || !same.get().getLastAttempt().isBefore(saved)) {
        return;
      }
      drop(same.get());
    }
    AlertDelivery.Builder delivery =
        AlertDelivery.newBuilder()
            .setEvent(event)
            .setEventTime(state.getLastEventTime())
            .setTargetId(TargetAddresses.id(target))
            .setTarget(TargetAddresses.label(target))
            .setPosition(position)
            .setAttempts(0);
    if (state.getRaised() && old) {
      String why = "Its data is older than the rule's maximum age.";
      put(delivery.setStatus(DeliveryStatus.HELD).setError(why).build());
    } else if (state.getRaised() || lastSentIsRaise(byPosition.values())) {
      put(delivery.setStatus(DeliveryStatus.PENDING).setNextAttempt(now).build());
    }
  }

  /** The oldest waiting delivery, if its time has come. */
  Optional<AlertDelivery> due(Instant now) {
    return byPosition.values().stream()
        .filter(each -> each.getStatus() == DeliveryStatus.PENDING)
        .findFirst()
        .filter(each -> !each.getNextAttempt().isAfter(now));
  }

  /** Whether the endpoint has answered 410 since its address was given. */
  boolean goneSince(Instant saved) {
    return byPosition.values().stream()
        .anyMatch(
            each ->
                each.getStatus() == DeliveryStatus.GONE && each.getLastAttempt().isAfter(saved));
  }

  /** Records the end of an attempt, and returns the updated delivery. */
  AlertDelivery finish(AlertDelivery tried, AttemptResult reply, Instant now) {
    int attempts = tried.getAttempts() + 1;
    AlertDelivery.Builder next =
        AlertDelivery.newBuilder(tried)
            .setAttempts(attempts)
            .setLastAttempt(now)
            .setNextAttempt(null)
            .setError(reply.error());
    if (reply.error() == null) {
      next.setStatus(DeliveryStatus.DELIVERED);
    } else if (reply.gone()) {
      next.setStatus(DeliveryStatus.GONE);
    } else {
      RetrySchedule.after(attempts, reply.retryAfter(), key(tried))
          .ifPresentOrElse(
              wait -> next.setNextAttempt(now.plus(wait)),
              () -> next.setStatus(DeliveryStatus.FAILED));
    }
    AlertDelivery delivery = next.build();
    put(delivery);
    if (isGivenUp(delivery)) {
      dropUnneededClear(delivery.getPosition());
    }
    List<AlertDelivery> finished =
        byPosition.values().stream()
            .filter(each -> each.getStatus() != DeliveryStatus.PENDING)
            .toList();
    finished.subList(0, Math.max(0, finished.size() - FINISHED_KEPT)).forEach(this::drop);
    return delivery;
  }

  /** Forgets every delivery, sent or not. */
  void cancel() {
    deliveries().forEach(this::drop);
  }

  List<AlertDelivery> deliveries() {
    return List.copyOf(byPosition.values());
  }

  /** A clear that waited behind a raise has nothing to clear once the raise is given up. */
  private void dropUnneededClear(long givenUp) {
    Map.Entry<Long, AlertDelivery> next = byPosition.higherEntry(givenUp);
    if (next != null
        && next.getValue().getEvent().getAction() == AlertAction.CLEARED
        && !lastSentIsRaise(byPosition.headMap(givenUp).values())) {
      drop(next.getValue());
    }
  }

  /** Whether the last of these that reached the target, or still may, is a raise. */
  private static boolean lastSentIsRaise(Collection<AlertDelivery> deliveries) {
    return deliveries.stream()
        .filter(each -> !isGivenUp(each))
        .reduce((older, newer) -> newer)
        .filter(last -> last.getEvent().getAction() == AlertAction.RAISED)
        .isPresent();
  }

  private static boolean isOld(AlertState state, Instant now) {
    Long maxAge = state.getRule().getMaxAgeSeconds();
    return maxAge != null
        && state.getReleased() != null
        && state.getReleased().plusSeconds(maxAge).isBefore(now);
  }

  private Optional<AlertDelivery> newest() {
    return Optional.ofNullable(byPosition.lastEntry()).map(Map.Entry::getValue);
  }

  private void put(AlertDelivery delivery) {
    journal.write(key(delivery), delivery);
    restore(delivery);
  }

  private void drop(AlertDelivery delivery) {
    journal.write(key(delivery), null);
    byPosition.remove(delivery.getPosition());
  }

  private static String key(AlertDelivery delivery) {
    return delivery.getEvent().getId() + "/" + delivery.getTargetId();
  }
}
