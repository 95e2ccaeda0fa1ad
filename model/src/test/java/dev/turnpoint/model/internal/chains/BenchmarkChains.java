package dev.turnpoint.model.internal.chains;

import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.internal.gibbs.GibbsChain;
import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.numeric.Variates;
import dev.turnpoint.model.internal.panel.Panel;
import dev.turnpoint.model.internal.study.Simulation;
import java.util.Arrays;
import java.util.List;

/**
 * What SweepBenchmark measures. It calls these methods by name and with public types only, so the
 * benchmarks module imports nothing internal.
 */
public final class BenchmarkChains {
  private static final long SEED = 1;

  private BenchmarkChains() {}

  /** One chain, started from the weakest periods, that makes a sweep each time it is run. */
  public static Runnable gibbs(ModelSpec spec, List<Series> data) {
    Panel panel = Panel.prepare(spec, data);
    DesignMatrix design = new DesignMatrix(panel);
    GibbsChain chain = new GibbsChain(design, spec.priors(), panel.unitWeights(), SEED);
    chain.start(StartingPaths.weakest(design));
    return chain::sweep;
  }

  /** The same with the textbook sampler. */
  public static Runnable plain(ModelSpec spec, List<Series> data) {
    return new PlainSampler(Panel.prepare(spec, data), SEED);
  }

  /** Quarterly series whose mean is 1 lower, and variance twice as high, in recession. */
  public static Series[] simulated(int series, int periods) {
    Parameters truth = Simulation.parameters(series, 0.75, 0.95);
    Arrays.fill(truth.mean[0], -1);
    Arrays.fill(truth.variance[0], 2);
    return new Simulation(truth, periods, new Variates(SEED)).series().toArray(Series[]::new);
  }
}
