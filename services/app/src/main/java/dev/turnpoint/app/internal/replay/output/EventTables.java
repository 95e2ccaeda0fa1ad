package dev.turnpoint.app.internal.replay.output;

import dev.turnpoint.app.internal.replay.Findings;
import dev.turnpoint.app.internal.replay.Outcome;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertEvent;

/** What happened during a replay, as tables for people. */
public record EventTables(Findings findings) {

  public TextTable alerts() {
    TextTable table = TextTable.of(3, "Released", "Rule", "Action", "Data for", "Probability");
    for (AlertEvent alert : findings.alerts()) {
      table.add(
          Findings.day(alert.getReleased()).toString(),
          alert.getRule(),
          alert.getAction() == AlertAction.RAISED ? "raised" : "cleared",
          Figures.orNone(alert.getPeriod()),
          alert.getProbability() == null ? Figures.NONE : Figures.percent(alert.getProbability()));
    }
    return table;
  }

  /** The releases that gave no result. */
  public TextTable failures() {
    TextTable table = TextTable.of(3, "Released", "Source", "Cause");
    for (Outcome outcome : findings.outcomes()) {
      if (outcome.event() == null) {
        table.add(outcome.released().toString(), outcome.source(), outcome.problem());
      }
    }
    return table;
  }
}
