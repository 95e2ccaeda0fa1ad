package dev.turnpoint.app.internal.command.demo;

import dev.turnpoint.model.Chronology;
import dev.turnpoint.model.Period;
import dev.turnpoint.replay.internal.output.NumberText;
import dev.turnpoint.schemas.ProbabilityEvent;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first prints around the sample's three recessions, side by side. */
final class FirstPrintChart {
  private static final List<Period> STARTS =
      List.of(Period.month(2000, 10), Period.month(2007, 10), Period.month(2019, 10));
  private static final int MONTHS = 24;
  private static final int BAR = 10;

  private FirstPrintChart() {}

  static void print(List<ProbabilityEvent> results, PrintWriter out) {
    Map<Period, Double> firstPrints = new HashMap<>();
    results.forEach(e -> firstPrints.putIfAbsent(Period.parse(e.getPeriod()), e.getNowcast()));
    out.printf("%nProbability of recession when each month's data came out (pseudo real time)%n");
    out.printf("* marks the recession months that the NBER dated later.%n%n");
    for (int month = 0; month < MONTHS; month++) {
      StringBuilder line = new StringBuilder();
      for (Period start : STARTS) {
        line.append(cell(start.plus(month), firstPrints));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private static String cell(Period month, Map<Period, Double> firstPrints) {
    double probability = firstPrints.getOrDefault(month, Double.NaN);
    return "%s%s %4s %-13s"
        .formatted(
            month,
            Chronology.nber().inRecession(month) ? "*" : " ",
            NumberText.percent(probability),
            "#".repeat((int) Math.round(BAR * probability)));
  }
}
