package dev.turnpoint.web.internal.api;

import dev.turnpoint.alerts.internal.rule.RuleRequest;
import dev.turnpoint.alerts.internal.rule.RuleStatus;
import dev.turnpoint.alerts.internal.rule.RuleText;
import dev.turnpoint.alerts.internal.webhook.TargetStatus;
import dev.turnpoint.schemas.internal.AlertDelivery;
import dev.turnpoint.schemas.internal.AlertState;
import dev.turnpoint.web.internal.ProblemException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A rule as the API shows it: its settings, where it stands, and how its deliveries fare. */
final class RuleJson {
  private static final Set<String> READ_ONLY =
      Set.of("condition", "raised", "probability", "period", "note");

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

  /**
   * Takes out of a request what only an answer holds, so that a rule can be put back as it was got.
   *
   * @param held the targets that the rule has, which an answer shows without their addresses
   */
  static Map<String, Object> settings(Map<String, Object> request, List<TargetStatus> held) {
    Map<String, Object> settings = new LinkedHashMap<>(request);
    settings.keySet().removeAll(READ_ONLY);
    if (settings.get("targets") instanceof List<?> given
        && given.stream().anyMatch(target -> shownId(target).isPresent())) {
      if (!given.stream()
          .map(RuleJson::shownId)
          .toList()
          .equals(held.stream().map(target -> Optional.of(target.id())).toList())) {
        throw ProblemException.invalid(
            "targets",
            "Targets given by id must be all the rule's own, in order. To change them, give each with its kind and url.");
      }
      settings.remove("targets");
    }
    return settings;
  }

  private static Optional<String> shownId(@Nullable Object target) {
    return target instanceof Map<?, ?> fields && !fields.containsKey("url")
        ? Optional.ofNullable(fields.get("id")).map(Object::toString)
        : Optional.empty();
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
