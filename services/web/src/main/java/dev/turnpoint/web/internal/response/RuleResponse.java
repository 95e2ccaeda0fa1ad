package dev.turnpoint.web.internal.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.alerts.internal.rule.RuleRequest;
import dev.turnpoint.alerts.internal.rule.RuleStatus;
import dev.turnpoint.alerts.internal.rule.RuleText;
import dev.turnpoint.alerts.internal.webhook.TargetStatus;
import dev.turnpoint.schemas.internal.AlertDelivery;
import dev.turnpoint.schemas.internal.AlertState;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A rule's settings, state and deliveries. */
@Schema(name = "Rule")
public record RuleResponse(
    @JsonUnwrapped RuleSettings settings,
    @Schema(description = "The rule in words.") String condition,
    boolean raised,
    @Schema(description = "The watched probability now.") @Nullable Double probability,
    @Nullable String period,
    @Schema(description = "Why the rule cannot judge the newest update.") @Nullable String note,
    List<TargetRow> targets) {
  private static final ObjectMapper JSON = new ObjectMapper();

  public static RuleResponse of(RuleStatus status) {
    Optional<AlertState> state = Optional.ofNullable(status.state());
    return new RuleResponse(
        JSON.convertValue(RuleRequest.fields(status.rule()), RuleSettings.class),
        RuleText.condition(status.rule()),
        status.raised(),
        state.map(AlertState::getProbability).orElse(null),
        state.map(AlertState::getPeriod).orElse(null),
        state.map(AlertState::getNote).orElse(null),
        status.targets().stream().map(TargetRow::of).toList());
  }

  /** The deliveries to one target. */
  public record TargetRow(
      String id,
      @Schema(description = "The kind, scheme, host and port.") String label,
      long pending,
      long failed,
      @Schema(description = "That of the latest delivery.") @Nullable String status,
      @Schema(description = "Why the latest attempt failed.") @Nullable String error,
      @Nullable Instant nextAttempt) {

    static TargetRow of(TargetStatus target) {
      Optional<AlertDelivery> last = Optional.ofNullable(target.last());
      return new TargetRow(
          target.id(),
          target.label(),
          target.pending(),
          target.failed(),
          last.map(delivery -> delivery.getStatus().name()).orElse(null),
          last.filter(any -> target.failing()).map(AlertDelivery::getError).orElse(null),
          last.map(AlertDelivery::getNextAttempt).orElse(null));
    }
  }
}
