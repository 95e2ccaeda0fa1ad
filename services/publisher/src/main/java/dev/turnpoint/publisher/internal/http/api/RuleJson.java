package dev.turnpoint.publisher.internal.http.api;

import dev.turnpoint.publisher.internal.alert.RuleRequest;
import dev.turnpoint.publisher.internal.alert.RuleStatus;
import dev.turnpoint.publisher.internal.alert.RuleText;
import dev.turnpoint.publisher.internal.delivery.TargetStatus;
import dev.turnpoint.schemas.internal.AlertDelivery;
import dev.turnpoint.schemas.internal.AlertState;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rule as the API shows it: its settings, where it stands, and how its deliveries fare. */
final class RuleJson {
  private RuleJson() {}

  static Map<String, @Nullable Object> of(RuleStatus status) {
    Optional<AlertState> state = Optional.ofNullable(status.state());
    Map<String, @Nullable Object> json = new LinkedHashMap<>(RuleRequest.fields(status.rule()));
    json.put("condition", RuleText.condition(status.rule()));
    json.put("raised", status.raised());
    json.put("probability", state.map(AlertState::getProbability).orElse(null));
    json.put("period", state.map(AlertState::getPeriod).orElse(null));
    json.put("note", state.map(AlertState::getNote).orElse(null));
    json.put("targets", status.targets().stream().map(RuleJson::of).toList());
    return json;
  }

  private static Map<String, @Nullable Object> of(TargetStatus target) {
    Optional<AlertDelivery> last = Optional.ofNullable(target.last());
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("id", target.id());
    json.put("label", target.label());
    json.put("pending", target.pending());
    json.put("failed", target.failed());
    json.put("status", last.map(AlertDelivery::getStatus).orElse(null));
    json.put(
        "error", last.filter(any -> target.failing()).map(AlertDelivery::getError).orElse(null));
    json.put(
        "nextAttempt", last.map(AlertDelivery::getNextAttempt).map(Instant::toString).orElse(null));
    return json;
  }
}
