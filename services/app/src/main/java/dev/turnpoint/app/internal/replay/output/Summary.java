package dev.turnpoint.app.internal.replay.output;

import dev.turnpoint.app.internal.console.Table;
import dev.turnpoint.app.internal.replay.Findings;
import dev.turnpoint.app.internal.replay.Outcome;
import java.io.PrintWriter;
import java.util.List;

/** A replay's main findings, for the terminal. */
public final class Summary {
  private Summary() {}

  public static void print(Findings findings, PrintWriter out) {
    List<Outcome> outcomes = findings.outcomes();
    out.printf(
        "%s on %s, %s to %s, against %s dates%n",
        findings.model().name(),
        Figures.count(outcomes.size(), "release"),
        outcomes.get(0).released(),
        outcomes.get(outcomes.size() - 1).released(),
        Table.plain(findings.chronology().name()));
    if (findings.pseudoRealTime()) {
      out.println("Pseudo real time: cut from a later vintage, so not what was known at the time.");
    }
    findings.notes().forEach(note -> out.println(Table.plain(note)));
    if (findings.scorecard() != null) {
      ScoreTables tables = new ScoreTables(findings, findings.scorecard());
      print(tables.scores(), out);
      print(tables.signals(), out);
    }
    print(new EventTables(findings).alerts(), out);
  }

  private static void print(TextTable text, PrintWriter out) {
    if (!text.rows().isEmpty()) {
      Table table = new Table(text.header().toArray(String[]::new));
      text.rows().forEach(row -> table.row(row.toArray()));
      out.println();
      table.print(out);
    }
  }
}
