package dev.turnpoint.system.compatibility;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.fixture.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the CSV columns from short runs of the commands. */
final class OutputProbe {
  private static final List<String> PARTS_OF_A_FIT =
      List.of("probabilities", "recessions", "parameters", "forecast", "series-forecasts", "draws");

  private OutputProbe() {}

  static Surface columns(Cluster cluster) throws IOException {
    Surface surface = new Surface();
    for (String part : PARTS_OF_A_FIT) {
      String csv =
          run("fit", Inputs.DATA, "--draws=20", "--burn-in=10", "--format=csv", "--show", part);
      surface.add("fit --show " + part, header(csv));
    }
    for (String name : List.of("switching-mean", "switching-variance", "estimated")) {
      surface.add("study " + name, study(name));
    }
    surface.add(
        "study cross-section",
        study(
            "cross-section", Inputs.DATA, "--transform=log-diff", "--columns=2", "--from=2005-01"));
    try (Stream<Path> files = Files.list(replay(cluster))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".csv")).toList()) {
        surface.add("replay " + file.getFileName(), header(Files.readString(file)));
      }
    }
    return surface;
  }

  static List<String> header(String csv) throws IOException {
    try (var rows = CsvReader.builder().ofCsvRecord(csv)) {
      return rows.iterator().next().getFields();
    }
  }

  /** Runs a command that must succeed, and returns its output. */
  static String run(Object... args) {
    Cli result = Cli.run(args);
    if (result.exit() != 0) {
      throw new AssertionError(
          "%s failed. Keep this command line working.%n%s".formatted(List.of(args), result.err()));
    }
    return result.out();
  }

  private static List<String> study(Object... args) throws IOException {
    List<Object> all = new ArrayList<>(List.of("study", "--replications=2", "--format=csv"));
    all.addAll(List.of(args));
    return header(run(all.toArray()));
  }

  private static Path replay(Cluster cluster) {
    Path out = Scratch.folder("columns");
    List<Object> args = new ArrayList<>(List.of("replay", Inputs.DATA, "--model", Inputs.MODEL));
    args.addAll(List.of("--pseudo-real-time", "--from=2008-09", "--out", out));
    args.addAll(cluster.flags());
    run(args.toArray());
    return out;
  }
}
