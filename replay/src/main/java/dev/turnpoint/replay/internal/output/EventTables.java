package dev.turnpoint.replay.internal.output;

import dev.turnpoint.formats.internal.data.ReleaseTime;
import dev.turnpoint.replay.internal.ReleaseOutcome;
import dev.turnpoint.replay.internal.ReplayResult;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertEvent;

/** A replay's alerts and failures as text tables. */
public record EventTables(ReplayResult result) {

  public TextTable alerts() {
    TextTable table = TextTable.of(3, "Released", "Rule", "Action", "Data for", "Probability");
    for (AlertEvent alert : result.alerts()) {
      table.add(
          ReleaseTime.day(alert.getReleased()).toString(),
          alert.getRule(),
          alert.getAction() == AlertAction.RAISED ? "raised" : "cleared",
          NumberText.orNone(alert.getPeriod()),
          alert.getProbability() == null
              ? NumberText.NONE
              : NumberText.percent(alert.getProbability()));
    }
    return table;
  }

  /** The releases that gave no result. */
  public TextTable failures() {
    TextTable table = TextTable.of(3, "Released", "Source", "Cause");
    for (ReleaseOutcome outcome : result.outcomes()) {
      if (outcome.event() == null) {
        table.add(outcome.released().toString(), outcome.source(), outcome.problem());
      }
    }
    return table;
  }
}
