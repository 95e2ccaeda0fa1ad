package dev.turnpoint.app.internal.command.demo;

import dev.turnpoint.app.internal.command.ServerOptions;
import dev.turnpoint.app.internal.pipeline.Interruption;
import dev.turnpoint.app.internal.pipeline.Pipeline;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A live pipeline with the bundled sample streaming through it. */
@Command(
    name = "demo",
    description = "Starts everything and streams the bundled US sample, release by release.")
public final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--exit", description = "Ends after the last release, closing the page.")
  private boolean exit;

  @Mixin private ServerOptions server = new ServerOptions();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    err.println("Starting Kafka, the schema registry and the services...");
    try (Pipeline pipeline = Pipeline.start(server.pipeline(null))) {
      err.printf("The page is live at %s%n%n", pipeline.http());
      FirstPrintChart.print(Interruption.quietly(pipeline, new Demo(pipeline, out, err)::run), out);
      if (!exit) {
        err.printf("%nExplore it at %s. Ctrl-C stops.%n", pipeline.http());
        pipeline.awaitStop();
      }
      return ExitCode.OK;
    } catch (CancellationException stopped) {
      return Interruption.EXIT_CODE;
    }
  }
}
