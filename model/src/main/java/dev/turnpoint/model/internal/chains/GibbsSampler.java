package dev.turnpoint.model.internal.chains;

import dev.turnpoint.model.Progress;
import dev.turnpoint.model.Sampling;
import dev.turnpoint.model.internal.draws.StoredDraws;
import dev.turnpoint.model.internal.gibbs.GibbsChain;
import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.numeric.Parallel;
import dev.turnpoint.model.internal.numeric.Variates;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.function.IntFunction;

/**
 * Runs the chains of one estimation. Each chain has its own random stream, so a seed gives one
 * result on any number of threads. An interrupt stops it within a sweep, with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class GibbsSampler {
  /** Stored draws are thinned further to stay within this many numbers, 128 MB. */
  private static final int MAX_STORED_VALUES = 32_000_000;

  private final Panel panel;
  private final DesignMatrix design;
  private final double[] weights;
  private final int threads;
  private Progress progress = Progress.NONE;

  /**
   * The weights, one for each series, multiply their log densities in the path's draw only. With
   * one thread, the chains run on the caller's.
   */
  public GibbsSampler(Panel panel, double[] weights, int threads) {
    this.panel = panel;
    this.threads = threads;
    this.weights = weights.clone();
    design = new DesignMatrix(panel);
  }

  /** Sets the listener for completed sweeps. */
  public GibbsSampler onProgress(Progress listener) {
    progress = listener;
    return this;
  }

  /** Anneals the first chain from the weakest periods, and the others from random paths. */
  public PosteriorSample cold(Sampling sampling) {
    Variates random = new Variates(sampling.seed());
    long[] seeds = new long[sampling.chains()];
    int[][] paths = new int[seeds.length][];
    for (int c = 0; c < seeds.length; c++) {
      seeds[c] = random.seed();
      paths[c] = c == 0 ? StartingPaths.weakest(design) : StartingPaths.random(design, random);
    }
    return cold(new ChainCheckpoint(panel.first(), paths, seeds), sampling);
  }

  /** Anneals chains from given paths. */
  PosteriorSample cold(ChainCheckpoint starts, Sampling sampling) {
    return run(
        starts, new BurnIn(sampling.burnIn(), true), sampling.draws(), sampling.storedDraws());
  }

  /** Continues chains after a short burn-in. A chain whose path lacks a regime starts again. */
  public PosteriorSample warm(ChainCheckpoint checkpoint, Sampling sampling) {
    return run(
        checkpoint,
        new BurnIn(sampling.warmBurnIn(), false),
        sampling.warmDraws(),
        sampling.storedDraws());
  }

  private PosteriorSample run(ChainCheckpoint starts, BurnIn burnIn, int draws, int storedDraws) {
    int chains = starts.chains();
    long room = Math.max(1, MAX_STORED_VALUES / StoredDraws.width(design.dims, design.series));
    int stored = (int) Math.min(Math.min(storedDraws, room), (long) chains * draws);
    SweepCounter counter =
        new SweepCounter(
            progress,
            (long) chains * (burnIn.sweeps() + draws),
            (long) design.series * design.periods);
    IntFunction<ChainRecorder> task =
        c -> {
          GibbsChain chain = new GibbsChain(design, panel.spec().priors(), weights, starts.seed(c));
          chain.start(
              starts.path(c, panel, design.dims).orElseGet(() -> StartingPaths.weakest(design)));
          burnIn.run(chain, counter);
          return record(chain, draws, (stored + chains - 1 - c) / chains, counter);
        };
    return new ChainCombiner(panel, Parallel.map(chains, threads, task), draws).combine(threads);
  }

  private ChainRecorder record(GibbsChain chain, int draws, int stored, SweepCounter counter) {
    ChainRecorder recorder =
        new ChainRecorder(chain, draws, stored, panel.spec().recessionRegimes());
    for (int draw = 0; draw < draws; draw++) {
      chain.sweep();
      recorder.record(chain);
      counter.swept(draw + 1, draws);
    }
    recorder.finish(chain);
    return recorder;
  }
}
