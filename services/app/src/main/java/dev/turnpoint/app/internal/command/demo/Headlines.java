package dev.turnpoint.app.internal.command.demo;

import static dev.turnpoint.formats.internal.data.ReleaseTime.day;

import dev.turnpoint.replay.internal.output.NumberText;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.TurningPointEvent;
import dev.turnpoint.schemas.TurningPointKind;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Alerts and turning points as lines that begin with their release date. */
final class Headlines {
  private static final int DATE_LENGTH = "2008-09-30".length();

  private Headlines() {}

  /** One model's alerts and turning points, in date order. */
  static List<String> of(String model, List<AlertEvent> alerts, List<TurningPointEvent> turns) {
    return Stream.concat(
            alerts.stream().filter(alert -> model.equals(alert.getModel())).map(Headlines::line),
            turns.stream()
                .filter(turn -> model.equals(turn.getModel()) && !turn.getHistorical())
                .map(Headlines::line))
        .sorted(Comparator.comparing(line -> line.substring(0, DATE_LENGTH)))
        .toList();
  }

  private static String line(AlertEvent alert) {
    return "%s  %-16s  probability of recession %s in %s"
        .formatted(
            day(alert.getReleased()),
            alert.getAction() == AlertAction.RAISED ? "ALERT RAISED" : "Alert cleared",
            NumberText.percent(alert.getProbability()),
            alert.getPeriod());
  }

  private static String line(TurningPointEvent turn) {
    boolean peak = turn.getKind() == TurningPointKind.PEAK;
    String kind = peak ? "Peak " : "Trough ";
    String ended = "the " + (peak ? "expansion" : "recession") + " ended in " + turn.getPeriod();
    List<String> words =
        switch (turn.getAction()) {
          case CALLED -> List.of("called", ended);
          case MOVED -> List.of("moved", ended + ", not " + turn.getPreviousPeriod());
          case WITHDRAWN -> List.of("withdrawn", turn.getPeriod() + " no longer looks like one");
          case UNKNOWN -> List.of("changed", ended);
        };
    return "%s  %-16s  %s".formatted(day(turn.getReleased()), kind + words.get(0), words.get(1));
  }
}
