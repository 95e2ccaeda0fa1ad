package dev.turnpoint.model;

import dev.turnpoint.model.internal.panel.Panel;
import dev.turnpoint.model.internal.realtime.Estimation;
import java.util.List;

/**
 * Fits a model to data, as the pipeline does from a cold start. Immutable.
 *
 * <pre>{@code
 * Fit fit = Estimator.of(spec).fit(series);
 * double[] recession = fit.smoothed();
 * }</pre>
 */
public final class Estimator {
  private final ModelSpec spec;
  private final int threads;
  private final Progress progress;

  private Estimator(ModelSpec spec, int threads, Progress progress) {
    this.spec = spec;
    this.threads = threads;
    this.progress = progress;
  }

  /** An estimator that uses every processor and reports no progress. */
  public static Estimator of(ModelSpec spec) {
    return new Estimator(spec, Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  /** This estimator with so many chains running at once. The result does not depend on it. */
  public Estimator withThreads(int count) {
    Checks.between("threads", count, 1, 4096);
    return new Estimator(spec, count, progress);
  }

  /** This estimator with a listener for the sweeps done, out of chains x (burn-in + draws). */
  public Estimator withProgress(Progress listener) {
    return new Estimator(spec, threads, listener);
  }

  /**
   * Fits those of the model's series that the data holds.
   *
   * @param data the series as published; the model transforms them
   * @throws InputException if no series can be used
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Fit fit(List<Series> data) {
    Panel panel = Panel.prepare(spec, data);
    Estimation estimation = Estimation.cold(panel, threads, progress);
    return new Fit(panel, estimation.run(), estimation.weights());
  }
}
