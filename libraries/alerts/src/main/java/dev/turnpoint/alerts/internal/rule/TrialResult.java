package dev.turnpoint.alerts.internal.rule;

import org.jspecify.annotations.Nullable;

/**
 * One target's answer to a trial alert.
 *
 * @param target the target's kind, scheme, host and port
 * @param error null when the target accepted the trial
 */
public record TrialResult(String targetId, String target, @Nullable String error) {
  public boolean delivered() {
    return error == null;
  }
}
