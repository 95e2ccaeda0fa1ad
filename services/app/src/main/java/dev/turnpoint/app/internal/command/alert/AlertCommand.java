package dev.turnpoint.app.internal.command.alert;

import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.alerts.internal.rule.TrialResult;
import dev.turnpoint.app.internal.command.ConnectionOptions;
import dev.turnpoint.app.internal.console.ConsoleTable;
import dev.turnpoint.bus.internal.Bus;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Manages the alert rules of a running pipeline. */
@Command(
    name = "alert",
    description = "Manages alert rules and where their alerts are sent.",
    subcommands = AddCommand.class)
public final class AlertCommand {
  @Spec private CommandSpec spec;

  @Command(name = "list", description = "Lists the rules, their state and their deliveries.")
  void list(@Mixin ConnectionOptions connection) {
    try (Bus bus = connection.connect();
        RuleCatalog rules = new RuleCatalog(bus)) {
      RuleTables.print(rules.list(), spec.commandLine().getOut());
    }
  }

  @Command(name = "remove", description = "Removes a rule, its targets and its waiting deliveries.")
  void remove(
      @Parameters(paramLabel = "NAME", description = "The rule.") String name,
      @Mixin ConnectionOptions connection) {
    try (Bus bus = connection.connect();
        RuleCatalog rules = new RuleCatalog(bus)) {
      if (!rules.remove(name)) {
        throw RuleCatalog.unknown(name);
      }
      spec.commandLine().getOut().printf("Removed %s.%n", name);
    }
  }

  @Command(name = "test", description = "Sends a trial from here to each of a rule's targets.")
  int test(
      @Parameters(paramLabel = "NAME", description = "The rule.") String name,
      @Mixin ConnectionOptions connection) {
    try (Bus bus = connection.connect();
        RuleCatalog rules = new RuleCatalog(bus)) {
      List<TrialResult> results = rules.test(name);
      ConsoleTable table = new ConsoleTable("id", "target", "trial");
      for (TrialResult result : results) {
        table.row(
            result.targetId(),
            result.target(),
            result.delivered() ? "delivered" : "failed. " + result.error());
      }
      table.print(spec.commandLine().getOut());
      return results.stream().allMatch(TrialResult::delivered) ? 0 : 1;
    }
  }
}
