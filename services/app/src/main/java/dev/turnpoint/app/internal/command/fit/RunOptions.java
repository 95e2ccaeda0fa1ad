package dev.turnpoint.app.internal.command.fit;

import dev.turnpoint.model.InputException;
import picocli.CommandLine.Option;

/** The flags that change how a command runs and prints, and not its results. */
final class RunOptions {
  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  private ResultTable.FitFormat format = ResultTable.FitFormat.TABLE;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  private int threads = Runtime.getRuntime().availableProcessors();

  ResultTable.FitFormat format() {
    return format;
  }

  int threads() {
    if (threads < 1) {
      throw new InputException("--threads is " + threads + ". Use 1 or more.");
    }
    return threads;
  }
}
