package dev.turnpoint.alerts.internal.rule;

import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertCause;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.AlertRule;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.UUID;

/** Builds alert events. */
public final class AlertEvents {
  private AlertEvents() {}

  /** An event with no probability in it. */
  public static AlertEvent.Builder plain(
      AlertRule rule, AlertAction action, AlertCause cause, Instant time, String message) {
    Long maxAge = rule.getMaxAgeSeconds();
    return AlertEvent.newBuilder()
        .setRule(rule.getName())
        .setAction(action)
        .setCause(cause)
        .setMessage(message)
        .setReleased(time)
        .setCurrentUntil(maxAge == null ? null : time.plusSeconds(maxAge))
        .setModel(rule.getModel())
        .setDataset(rule.getDataset())
        .setHorizon(rule.getHorizon());
  }

  /** Completes the rule's {@code number}th event with an id that depends on nothing else. */
  public static AlertEvent identified(AlertEvent.Builder event, long number) {
    String identity =
        "%s %s %s %s %s"
            .formatted(
                event.getRule(),
                number,
                event.getAction(),
                event.getReleaseId(),
                event.getReleased());
    return withId(
        event.setNumber(number), UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)));
  }

  static AlertEvent trial(AlertRule rule, Instant now) {
    String message =
        "This is a trial, not an alert. The rule is: " + RuleText.condition(rule) + ".";
    return withId(plain(rule, AlertAction.TEST, AlertCause.RULE, now, message), UUID.randomUUID());
  }

  private static AlertEvent withId(AlertEvent.Builder event, UUID id) {
    return event.setId("alert_" + id.toString().replace("-", "")).build();
  }
}
