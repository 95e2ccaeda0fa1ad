package dev.turnpoint.alerts.internal.rule;

import dev.turnpoint.alerts.internal.webhook.TargetStatus;
import dev.turnpoint.schemas.AlertRule;
import dev.turnpoint.schemas.internal.AlertState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule, its state and the status of its deliveries. Holds no secret.
 *
 * @param state null until a publisher has read the rule
 */
public record RuleStatus(AlertRule rule, @Nullable AlertState state, List<TargetStatus> targets) {
  public boolean raised() {
    return state != null && state.getRaised();
  }
}
