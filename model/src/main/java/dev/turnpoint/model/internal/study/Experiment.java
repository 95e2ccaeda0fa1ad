package dev.turnpoint.model.internal.study;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Progress;
import dev.turnpoint.model.Sampling;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Study;
import dev.turnpoint.model.Variance;
import dev.turnpoint.model.internal.chains.GibbsSampler;
import dev.turnpoint.model.internal.chains.PosteriorSample;
import dev.turnpoint.model.internal.filter.PanelFilter;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.numeric.Parallel;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.numeric.Variates;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Runs a {@link PaperTable}. Each replication has its own seed, so threads change no result. */
public final class Experiment {
  /**
   * The paper gives no length for its known-parameter samples. Its benchmark row of Table 2 implies
   * a recession share of 0.155, which is that of 50 periods that begin in expansion.
   */
  private static final int KNOWN_PERIODS = 50;

  private static final int ESTIMATED_PERIODS = 190;
  private static final double STAY_RECESSION = 0.75;
  private static final double STAY_EXPANSION = 0.95;
  private static final double GAP = 2;
  private static final Sampling ONE_CHAIN =
      Sampling.DEFAULT.withRun(1, 1000, 500).withStoredDraws(1);

  private final PaperTable study;

  /** The true parameters of one replication at a setting. */
  private final BiFunction<Double, Variates, Parameters> truth;

  private Experiment(PaperTable study, BiFunction<Double, Variates, Parameters> truth) {
    this.study = study;
    this.truth = truth;
  }

  /** One of the first three studies, which need no data. */
  public static Experiment of(PaperTable study) {
    if (study == PaperTable.CROSS_SECTION) {
      throw new InputException(
          "The study " + study + " is calibrated to data. Name a file of growth rates after it.");
    }
    return new Experiment(study, (variance, random) -> twoSeries(study, variance));
  }

  /**
   * The fourth study, with series drawn from the posterior means of a model without lags.
   *
   * @param notes receives what the study was calibrated to, and any warning about that fit
   */
  public static Experiment calibrated(
      ModelSpec spec, List<Series> data, int threads, Consumer<String> notes) {
    Panel panel = Panel.prepare(spec, data);
    PosteriorSample run =
        new GibbsSampler(panel, panel.unitWeights(), threads).cold(spec.sampling());
    notes.accept(
        "Calibrated to %s series, %s to %s.".formatted(panel.size(), panel.first(), panel.last()));
    panel.warnings().forEach(notes);
    run.warnings().forEach(notes);
    Parameters fitted = run.draws().over(panel).mean();
    return new Experiment(
        PaperTable.CROSS_SECTION, (count, random) -> resampled(fitted, count.intValue(), random));
  }

  private static Parameters twoSeries(PaperTable study, double variance) {
    Parameters parameters = Simulation.parameters(2, STAY_RECESSION, STAY_EXPANSION);
    parameters.variance[1][1] = variance;
    if (study != PaperTable.SWITCHING_VARIANCE) {
      parameters.variance[0][1] = variance;
      Arrays.fill(parameters.mean[0], -GAP);
    }
    return parameters;
  }

  /** Halves each gap, as the paper does, so that the regimes stay uncertain in large panels. */
  private static Parameters resampled(Parameters fitted, int count, Variates random) {
    Parameters parameters =
        Simulation.parameters(count, fitted.transition[0][0], fitted.transition[1][1]);
    for (int i = 0; i < count; i++) {
      int source = (int) (random.uniform() * fitted.mean[0].length);
      parameters.mean[0][i] = (fitted.mean[0][source] + fitted.mean[1][source]) / 2;
      parameters.mean[1][i] = fitted.mean[1][source];
      parameters.variance[0][i] = fitted.variance[0][source];
      parameters.variance[1][i] = fitted.variance[1][source];
    }
    return parameters;
  }

  /**
   * The table: filtered rows, then any smoothed ones.
   *
   * @param progress counts the replications of all settings
   */
  public List<Study.Line> run(int replications, long seed, int threads, Progress progress) {
    if (replications < 2 || replications > 1_000_000) {
      throw new InputException("replications is " + replications + ". Use 2 to 1000000.");
    }
    long[] seeds = new long[replications];
    Variates random = new Variates(seed);
    Arrays.setAll(seeds, r -> random.seed());
    List<Study.Line> filtered = new ArrayList<>();
    List<Study.Line> smoothed = new ArrayList<>();
    double[][] paper = study.paper();
    AtomicLong done = new AtomicLong();
    for (int row = 0; row < paper.length; row++) {
      double setting = paper[row][0];
      List<Errors> errors =
          Parallel.map(
              replications,
              threads,
              r -> {
                Errors one = replicate(setting, new Variates(seeds[r]));
                synchronized (done) {
                  progress.update(done.incrementAndGet(), (long) replications * paper.length);
                }
                return one;
              });
      filtered.add(row(false, paper[row], errors));
      if (study == PaperTable.CROSS_SECTION) {
        smoothed.add(row(true, PublishedErrors.CROSS_SECTION_SMOOTHED[row], errors));
      }
    }
    filtered.addAll(smoothed);
    return filtered;
  }

  /** One replication's errors, in the order of a row's cells. */
  private static final class Errors {
    private final double[] filtered = new double[4];
    private final double[] smoothed = new double[4];
  }

  private Errors replicate(double setting, Variates random) {
    boolean known = study == PaperTable.SWITCHING_MEAN || study == PaperTable.SWITCHING_VARIANCE;
    Simulation parts =
        new Simulation(
            truth.apply(setting, random), known ? KNOWN_PERIODS : ESTIMATED_PERIODS, random);
    List<Simulation> samples = List.of(parts, parts.aggregated());
    Errors errors = new Errors();
    for (int column = 0; column < samples.size(); column++) {
      Simulation sample = samples.get(column);
      Panel panel =
          sample.panel(study == PaperTable.ESTIMATED ? Variance.CONSTANT : Variance.SWITCHING);
      double[] weights = panel.unitWeights();
      if (known) {
        place(
            sample.errors(new PanelFilter(panel, weights).run(sample.truth()).filtered()[0]),
            column,
            errors.filtered);
      } else {
        PosteriorSample run =
            new GibbsSampler(panel, weights, 1).cold(ONE_CHAIN.withSeed(random.seed()));
        place(sample.errors(run.probabilities().filtered()), column, errors.filtered);
        place(sample.errors(run.probabilities().smoothed()), column, errors.smoothed);
      }
    }
    return errors;
  }

  private static void place(double[] squaredAndAbsolute, int column, double[] cells) {
    cells[column] = squaredAndAbsolute[0];
    cells[2 + column] = squaredAndAbsolute[1];
  }

  private static Study.Line row(boolean smoothed, double[] paper, List<Errors> errors) {
    List<Study.MeanError> cells = new ArrayList<>();
    for (int column = 0; column + 1 < paper.length; column++) {
      int cell = column;
      double[] values =
          errors.stream()
              .mapToDouble(one -> (smoothed ? one.smoothed : one.filtered)[cell])
              .toArray();
      cells.add(
          new Study.MeanError(
              Rows.mean(values),
              Math.sqrt(Rows.variance(values) / values.length),
              paper[cell + 1]));
    }
    return new Study.Line(smoothed, paper[0], List.copyOf(cells));
  }
}
