package dev.turnpoint.model;

import dev.turnpoint.model.internal.study.Experiment;
import dev.turnpoint.model.internal.study.PaperTable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One of Qin and Qu's four Monte Carlo experiments, to rerun beside their table. Immutable. */
public final class Study {
  /**
   * One row of a table.
   *
   * @param smoothed whether it scores smoothed rather than filtered probabilities
   * @param setting a variance or a number of series
   * @param errors the mean squared errors with disaggregated and aggregated data, then the mean
   *     absolute errors likewise
   */
  public record Line(boolean smoothed, double setting, List<MeanError> errors) {}

  /** A mean over replications, its Monte Carlo standard error, and the paper's figure. */
  public record MeanError(double mean, double standardError, double paper) {}

  private final PaperTable table;
  private final @Nullable Experiment calibrated;

  private Study(PaperTable table, @Nullable Experiment calibrated) {
    this.table = table;
    this.calibrated = calibrated;
  }

  /** Takes switching-mean, switching-variance, estimated, cross-section, or a table's number. */
  public static Study named(String name) {
    return new Study(PaperTable.parse(name), null);
  }

  /**
   * The cross-section study, with series drawn from a fit of a model without lags.
   *
   * @param notes receives what it was calibrated to, and any warning about that fit
   */
  public Study calibratedTo(
      ModelSpec spec, List<Series> data, int threads, Consumer<String> notes) {
    Checks.require(
        table == PaperTable.CROSS_SECTION,
        "The study " + table + " reads no data. Leave out the path.");
    return new Study(table, Experiment.calibrated(spec, data, threads, notes));
  }

  public String title() {
    return table.title();
  }

  /** What varies from row to row. */
  public String setting() {
    return table.setting();
  }

  /** The usual number of replications. */
  public int replications() {
    return table.replications();
  }

  /** The filtered rows, then any smoothed ones. The result does not depend on the threads. */
  public List<Line> run(int replications, long seed, int threads, Progress progress) {
    return (calibrated == null ? Experiment.of(table) : calibrated)
        .run(replications, seed, threads, progress);
  }
}
