package dev.turnpoint.alerts.internal.webhook;

import dev.turnpoint.schemas.internal.AlertDelivery;
import dev.turnpoint.schemas.internal.AlertTarget;
import dev.turnpoint.schemas.internal.DeliveryStatus;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The status of deliveries to one target. Holds no secret.
 *
 * @param label the target's kind, scheme, host and port
 * @param pending deliveries that await an attempt
 * @param failed recent deliveries that were given up
 * @param last the delivery now being tried, or else the newest; null if there has been none
 */
public record TargetStatus(
    String id, String label, long pending, long failed, @Nullable AlertDelivery last) {

  /** Picks out one target's share of {@code deliveries}. */
  public static TargetStatus of(
      String rule, AlertTarget target, Collection<AlertDelivery> deliveries) {
    String id = TargetAddresses.id(target);
    List<AlertDelivery> own =
        deliveries.stream()
            .filter(each -> each.getTargetId().equals(id) && each.getEvent().getRule().equals(rule))
            .sorted(Comparator.comparingLong(AlertDelivery::getPosition))
            .toList();
    List<AlertDelivery> pending =
        own.stream().filter(each -> each.getStatus() == DeliveryStatus.PENDING).toList();
    return new TargetStatus(
        id,
        TargetAddresses.label(target),
        pending.size(),
        own.stream().filter(TargetStatus::isGivenUp).count(),
        pending.stream()
            .findFirst()
            .or(() -> own.stream().reduce((older, newer) -> newer))
            .orElse(null));
  }

  /** Whether the latest attempt failed. */
  public boolean failing() {
    return last != null && last.getStatus() != DeliveryStatus.HELD && last.getError() != null;
  }

  public static boolean isGivenUp(AlertDelivery delivery) {
    return delivery.getStatus() == DeliveryStatus.FAILED
        || delivery.getStatus() == DeliveryStatus.GONE;
  }
}
