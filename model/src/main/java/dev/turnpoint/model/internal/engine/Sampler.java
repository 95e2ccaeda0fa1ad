package dev.turnpoint.model.internal.engine;

import dev.turnpoint.model.Progress;
import dev.turnpoint.model.Sampling;
import dev.turnpoint.model.internal.numeric.Variates;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.function.IntFunction;

/**
 * Runs the chains of one estimation. Each chain has its own random stream, so a seed gives one
 * result on any number of threads. An interrupt stops it within a sweep, with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Sampler {
  /** Stored draws are thinned further to stay within this many numbers, 128 MB. */
  private static final int MAX_STORED_VALUES = 32_000_000;

  private final Panel panel;
  private final Design design;
  private final double[] weights;
  private int threads = 1;
  private Progress progress = Progress.NONE;

  /** The weights, one for each series, multiply their log densities in the state step only. */
  public Sampler(Panel panel, double[] weights) {
    this.panel = panel;
    this.weights = weights.clone();
    design = new Design(panel);
  }

  /** Sets how many chains run at once; with 1, the default, on the caller's thread. */
  public Sampler threads(int count) {
    threads = count;
    return this;
  }

  /** Sets who hears of the sweeps done. */
  public Sampler onProgress(Progress listener) {
    progress = listener;
    return this;
  }

  /** Anneals the first chain from the weakest periods, and the others from random paths. */
  public Run cold(Sampling sampling) {
    Variates random = new Variates(sampling.seed());
    long[] seeds = new long[sampling.chains()];
    int[][] paths = new int[seeds.length][];
    for (int c = 0; c < seeds.length; c++) {
      seeds[c] = random.seed();
      paths[c] = c == 0 ? StartingPaths.weakest(design) : StartingPaths.random(design, random);
    }
    return cold(new ChainStates(panel.first(), paths, seeds), sampling);
  }

  /** Anneals chains from given paths. */
  public Run cold(ChainStates starts, Sampling sampling) {
    return run(
        starts, new BurnIn(sampling.burnIn(), true), sampling.draws(), sampling.storedDraws());
  }

  /** Continues chains after a short burn-in. One that had lost a regime starts afresh. */
  public Run warm(ChainStates states, Sampling sampling) {
    return run(
        states,
        new BurnIn(sampling.warmBurnIn(), false),
        sampling.warmDraws(),
        sampling.storedDraws());
  }

  private Run run(ChainStates starts, BurnIn burnIn, int draws, int storedDraws) {
    int chains = starts.chains();
    long room = Math.max(1, MAX_STORED_VALUES / Draws.width(design.shape, design.series));
    int stored = (int) Math.min(Math.min(storedDraws, room), (long) chains * draws);
    SweepCounter counter =
        new SweepCounter(
            progress,
            (long) chains * (burnIn.sweeps() + draws),
            (long) design.series * design.periods);
    IntFunction<Recorder> task =
        c -> {
          Chain chain = new Chain(design, panel.spec().priors(), weights, starts.seed(c));
          chain.start(
              starts.path(c, panel, design.shape).orElseGet(() -> StartingPaths.weakest(design)));
          burnIn.run(chain, counter);
          return keep(chain, draws, (stored + chains - 1 - c) / chains, counter);
        };
    return new RunSummary(panel, Parallel.map(chains, threads, task), draws).run(threads);
  }

  private Recorder keep(Chain chain, int draws, int stored, SweepCounter counter) {
    Recorder recorder = new Recorder(chain, draws, stored, panel.spec().recessionRegimes());
    for (int draw = 0; draw < draws; draw++) {
      chain.sweep();
      recorder.record(chain);
      counter.swept(draw + 1, draws);
    }
    recorder.finish(chain);
    return recorder;
  }
}
