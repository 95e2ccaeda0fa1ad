package dev.turnpoint.app.internal.command.fit;

import dev.turnpoint.app.internal.command.ingest.DataFileFlags;
import dev.turnpoint.app.internal.console.ConsoleTable;
import dev.turnpoint.app.internal.console.ProgressDisplay;
import dev.turnpoint.formats.internal.data.ReleaseFiles;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Study;
import dev.turnpoint.model.Transform;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code turnpoint study}: the paper's Monte Carlo tables, beside the paper's figures. */
@Command(name = "study", description = "Reruns one of the paper's four Monte Carlo tables.")
public final class StudyCommand implements Callable<Integer> {
  private static final List<String> MEASURES =
      List.of("mseDisaggregated", "mseAggregated", "maeDisaggregated", "maeAggregated");

  @Spec private CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description =
          "switching-mean, switching-variance, estimated or cross-section; or the table's number, 1 to 4.")
  private String name;

  @Parameters(
      index = "1..*",
      paramLabel = "PATH",
      description = "For cross-section: the panel that it is calibrated to.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "For each row. Default: 5000 with known parameters, else 100.")
  private @Nullable Integer replications;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "One seed gives one result. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--columns",
      paramLabel = "N",
      description = "Calibrates to only the first N series of the panel. The paper has 30.")
  private int columns = Integer.MAX_VALUE;

  @Mixin private RunOptions run;
  @Mixin private SampleOptions sample;
  @Mixin private DataFileFlags fileFlags;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    Study study = Study.named(name);
    int count = replications == null ? study.replications() : replications;
    Study ready = paths.isEmpty() ? study : calibrated(study, err);
    List<Study.Line> rows;
    try (ProgressDisplay progress = new ProgressDisplay(err, "Replications", count)) {
      rows = ready.run(count, seed, run.threads(), progress);
    }
    if (run.format() == ResultTable.FitFormat.TABLE) {
      out.printf("%s; %s replications.%n", study.title(), count);
      out.printf(
          "Errors of the recession probability from disaggregated and aggregated data, with Monte Carlo standard errors.%n%n");
      table(study, rows).print(out);
    } else {
      resultTable(study, rows).print(run.format(), out);
    }
    return ExitCode.OK;
  }

  private Study calibrated(Study study, PrintWriter err) {
    if (columns < 1) {
      throw new InputException("--columns is " + columns + ". Use 1 or more.");
    }
    List<Series> data =
        ReleaseFiles.latestSeries(paths, fileFlags.toReadOptions(err)).stream()
            .limit(columns)
            .toList();
    ModelSpec spec = sample.applyTo(sample.paperModel(data, Transform.NONE)).build();
    return study.calibratedTo(
        spec, data, run.threads(), note -> err.println(ConsoleTable.plain(note)));
  }

  private static ConsoleTable table(Study study, List<Study.Line> rows) {
    ConsoleTable table =
        new ConsoleTable(
            "probability",
            study.setting(),
            "MSE dis.",
            "paper",
            "MSE agg.",
            "paper",
            "MAE dis.",
            "paper",
            "MAE agg.",
            "paper");
    for (Study.Line row : rows) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  kind(row),
                  BigDecimal.valueOf(row.setting()).stripTrailingZeros().toPlainString()));
      for (Study.MeanError cell : row.errors()) {
        cells.add(String.format(Locale.ROOT, "%.4f (%.4f)", cell.mean(), cell.standardError()));
        cells.add(String.format(Locale.ROOT, "%.4f", cell.paper()));
      }
      table.row(cells.toArray());
    }
    return table;
  }

  private static ResultTable resultTable(Study study, List<Study.Line> rows) {
    List<String> names = new ArrayList<>(List.of("probability", study.setting()));
    MEASURES.forEach(
        measure -> names.addAll(List.of(measure, measure + "Error", measure + "Paper")));
    return ResultTable.of(
        names,
        rows.size(),
        position -> {
          Study.Line row = rows.get(position);
          List<@Nullable Object> cells = ResultTable.cells(kind(row), row.setting());
          row.errors()
              .forEach(
                  cell -> cells.addAll(List.of(cell.mean(), cell.standardError(), cell.paper())));
          return cells;
        });
  }

  private static String kind(Study.Line row) {
    return row.smoothed() ? "smoothed" : "filtered";
  }
}
