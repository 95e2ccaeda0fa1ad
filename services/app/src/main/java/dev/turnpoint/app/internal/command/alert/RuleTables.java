package dev.turnpoint.app.internal.command.alert;

import dev.turnpoint.alerts.internal.rule.RuleStatus;
import dev.turnpoint.alerts.internal.rule.RuleText;
import dev.turnpoint.alerts.internal.webhook.TargetStatus;
import dev.turnpoint.app.internal.console.ConsoleTable;
import dev.turnpoint.schemas.internal.AlertDelivery;
import dev.turnpoint.schemas.internal.AlertState;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rules and their targets, for a person to read. */
final class RuleTables {
  private RuleTables() {}

  static void print(List<RuleStatus> statuses, PrintWriter out) {
    ConsoleTable rules = new ConsoleTable("rule", "state", "period", "probability", "condition");
    ConsoleTable targets =
        new ConsoleTable("rule", "id", "target", "waiting", "given up", "latest delivery");
    List<String> notes = new ArrayList<>();
    for (RuleStatus status : statuses) {
      String name = status.rule().getName();
      Optional<AlertState> state = Optional.ofNullable(status.state());
      rules.row(
          name,
          status.raised()
              ? "RAISED"
              : state.map(AlertState::getReleased).isPresent() ? "clear" : "no data",
          state.map(AlertState::getPeriod).orElse(""),
          state
              .map(AlertState::getProbability)
              .map(value -> String.format(Locale.ROOT, "%.3f", value))
              .orElse(""),
          RuleText.condition(status.rule()));
      state.map(AlertState::getNote).ifPresent(note -> notes.add(name + ": " + note));
      for (TargetStatus target : status.targets()) {
        targets.row(
            name,
            target.id(),
            target.label(),
            target.pending(),
            target.failed(),
            describe(target.last()));
      }
    }
    rules.print(out);
    notes.forEach(out::println);
    if (statuses.stream().anyMatch(status -> !status.targets().isEmpty())) {
      out.println();
      targets.print(out);
    }
  }

  private static String describe(@Nullable AlertDelivery delivery) {
    if (delivery == null) {
      return "none yet";
    }
    return switch (delivery.getStatus()) {
      case DELIVERED -> "delivered " + time(delivery.getLastAttempt());
      case HELD -> "held. " + delivery.getError();
      case FAILED, GONE ->
          "given up " + time(delivery.getLastAttempt()) + ". " + delivery.getError();
      case PENDING ->
          delivery.getAttempts() == 0
              ? "being sent"
              : "attempt %s failed. %s Next at %s."
                  .formatted(
                      delivery.getAttempts(), delivery.getError(), time(delivery.getNextAttempt()));
    };
  }

  private static Instant time(Instant exact) {
    return exact.truncatedTo(ChronoUnit.SECONDS);
  }
}
