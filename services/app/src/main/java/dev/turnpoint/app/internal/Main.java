package dev.turnpoint.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.app.internal.command.TurnpointCommand;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.wire.AvroSetup;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.NewerFormatException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command. Exits with 0 on success, 2 for bad usage or input, and 1 otherwise. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Results read the same on every machine: a decimal point, never a comma.
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = writer(FileDescriptor.out);
    PrintWriter err = writer(FileDescriptor.err);
    int code = run(out, err, args);
    if (out.checkError() && outputIsAFile()) {
      err.println(
          "turnpoint: The output could not be written in full. Check the free space where it goes.");
      code = Math.max(code, ExitCode.SOFTWARE);
    }
    System.exit(code);
  }

  /**
   * A pipe has no position. A write to one fails when its reader, such as head, closes it, which is
   * no error.
   */
  private static boolean outputIsAFile() {
    try {
      return new FileOutputStream(FileDescriptor.out).getChannel().position() >= 0;
    } catch (IOException notSeekable) {
      return false;
    }
  }

  /** Runs a command line and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    AvroSetup.ensure();
    int code =
        TurnpointCommand.parserFor(args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((failure, unused) -> reportUsage(failure, err))
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
            .execute(args);
    out.flush();
    err.flush();
    return code;
  }

  private static int reportUsage(ParameterException failure, PrintWriter err) {
    err.println("turnpoint: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, err);
    err.printf("See '%s --help'.%n", failure.getCommandLine().getCommandSpec().qualifiedName());
    return ExitCode.USAGE;
  }

  private static int report(Exception failure, PrintWriter err) {
    for (Throwable link = failure; link != null; link = link.getCause()) {
      if (link instanceof InputException
          || link instanceof BusException
          || link instanceof NewerFormatException) {
        err.println("turnpoint: " + link.getMessage());
        return link instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
      }
    }
    if (failure instanceof UncheckedIOException) {
      err.printf(
          "turnpoint: A file could not be read or written (%s). Check its path, its permissions and the free space.%n",
          failure.getMessage());
    } else {
      err.println("turnpoint: An unexpected failure; please report it with these lines.");
      failure.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }
}
