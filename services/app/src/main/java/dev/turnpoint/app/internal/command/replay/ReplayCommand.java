package dev.turnpoint.app.internal.command.replay;

import dev.turnpoint.app.internal.command.TimeConverter;
import dev.turnpoint.app.internal.console.Table;
import dev.turnpoint.app.internal.replay.Feeder;
import dev.turnpoint.app.internal.replay.Findings;
import dev.turnpoint.app.internal.replay.Interruption;
import dev.turnpoint.app.internal.replay.Plan;
import dev.turnpoint.app.internal.replay.Replay;
import dev.turnpoint.app.internal.replay.Venue;
import dev.turnpoint.app.internal.replay.input.ChronologyFile;
import dev.turnpoint.app.internal.replay.input.Dates;
import dev.turnpoint.app.internal.replay.input.PeerFile;
import dev.turnpoint.app.internal.replay.input.Vintages;
import dev.turnpoint.app.internal.replay.output.CsvFolder;
import dev.turnpoint.app.internal.replay.output.Summary;
import dev.turnpoint.app.internal.replay.report.Report;
import dev.turnpoint.bus.internal.modelfile.BuiltInModels;
import dev.turnpoint.bus.internal.modelfile.ModelSource;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.internal.score.Chronology;
import dev.turnpoint.model.internal.score.TrackRecord;
import dev.turnpoint.publisher.internal.alert.RuleFile;
import dev.turnpoint.publisher.internal.alert.RuleRequest;
import dev.turnpoint.schemas.AlertRule;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Streams vintages through a pipeline of its own, scores the results and writes a report. */
@Command(
    name = "replay",
    description = "Streams vintages through the pipeline and scores them. Needs no server.")
public final class ReplayCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Receives nowcasts.csv, the other tables and report.html.")
  private Path out;

  @Option(
      names = "--model",
      paramLabel = "NAME|FILE",
      description = "A built-in model or a model file (default: us-monthly).")
  private String model = BuiltInModels.DEFAULT;

  @Option(names = "--from", paramLabel = "DATE", description = "The first release date.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last release date.")
  private @Nullable String to;

  @Option(
      names = "--rule",
      paramLabel = "FIELDS|FILE",
      description =
          "Alert rules to try, as name=early,raiseAt=0.5 or in YAML (default: the default rule).")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--chronology",
      paramLabel = "FILE",
      description = "Your own peaks and troughs to score against (default: the NBER's).")
  private @Nullable Path chronology;

  @Option(
      names = "--peer",
      paramLabel = "FILE[#COLUMN]",
      description = "Another forecaster's probabilities, to score on the same periods.")
  private List<String> peers = new ArrayList<>();

  @Option(
      names = "--pace",
      paramLabel = "TIME",
      converter = TimeConverter.class,
      description =
          "Leaves this long between releases, such as 2s or 0.5, so that subscribers can watch.")
  private Duration pace = Duration.ZERO;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = TimeConverter.class,
      description = "Gives up if one release takes longer (default: 10m).")
  private Duration timeout = Feeder.USUAL_PATIENCE;

  @Option(names = "--keep-topics", description = "With --kafka, leaves the replay's topics there.")
  private boolean keepTopics;

  @Mixin private VintageOptions source = new VintageOptions();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    source.check();
    Plan plan = plan(note -> err.println("Note: " + Table.plain(note)));
    try (Vintages vintages = source.open(plan, err);
        Venue venue = new Venue(source.cluster(), keepTopics)) {
      prepareFolder();
      write(new Replay(plan, venue, pace, timeout, err).run(vintages));
      return ExitCode.OK;
    } catch (CancellationException stopped) {
      return Interruption.EXIT_CODE;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Plan plan(Consumer<String> notes) {
    ModelSource resolved = ModelSource.resolve(model);
    ModelSpec definition = resolved.spec();
    List<TrackRecord> records =
        peers.stream().map(peer -> PeerFile.read(peer, definition.frequency(), notes)).toList();
    return new Plan(
        resolved,
        Dates.parse(from, to),
        source.lags(),
        alertRules(definition.name()),
        chronology == null ? Chronology.nber() : ChronologyFile.read(chronology),
        records);
  }

  private List<AlertRule> alertRules(String name) {
    List<AlertRule> all = new ArrayList<>();
    for (String rule : rules) {
      boolean inline = rule.contains("=") && !Files.exists(Path.of(rule));
      all.addAll(
          inline ? List.of(RuleFile.inline(rule, name)) : RuleFile.read(Path.of(rule), name));
    }
    Set<String> names = new HashSet<>();
    for (AlertRule rule : all) {
      if (!names.add(rule.getName())) {
        throw new InputException("Two rules are named " + rule.getName() + ". Rename one.");
      }
      if (!name.equals(rule.getModel())) {
        throw new InputException(
            "The rule %s watches %s, but this replay runs %s. Leave out the rule's model."
                .formatted(rule.getName(), rule.getModel(), name));
      }
    }
    return rules.isEmpty() ? List.of(RuleRequest.defaultRule(name)) : all;
  }

  /** Before the run, so that its results are not lost to a folder that cannot take them. */
  private void prepareFolder() {
    try {
      Files.createDirectories(out);
      Files.delete(Files.createTempFile(out, ".turnpoint", null));
    } catch (IOException e) {
      throw new InputException("Cannot write to --out " + out + ". Name a writable folder.", e);
    }
  }

  private void write(Findings findings) throws IOException {
    CsvFolder.write(findings, out);
    Path report = Files.writeString(out.resolve("report.html"), Report.html(findings));
    Summary.print(findings, spec.commandLine().getOut());
    spec.commandLine().getErr().printf("%nWrote %s and the CSV files beside it.%n", report);
  }
}
