package dev.turnpoint.model.internal.chains;

import dev.turnpoint.model.internal.gibbs.GibbsChain;
import dev.turnpoint.model.internal.numeric.Elementary;

/**
 * The sweeps that are discarded. With many series the path rarely changes, so a chain stays in the
 * first mode that it meets. A cold chain is therefore annealed: its log densities are scaled down,
 * and the scale rises to 1. The last sweeps are always ordinary ones.
 *
 * <p>The scale depends on the chain's {@link GibbsChain#separation}. A fixed scale would suit only
 * one size of panel, and in a smaller one the regimes would merge and never separate again.
 *
 * @param annealed false for a chain that continues from its stored path
 */
record BurnIn(int sweeps, boolean annealed) {
  private static final double TIED_SHARE = 0.3;
  private static final double GUARDED_SHARE = 0.6;

  /** The scaled separation at the start: the regimes are distinct, but the path can still move. */
  private static final double INITIAL_SEPARATION = 20;

  /** The least share of recession periods. Without it, annealing loses those of a weak panel. */
  private static final double MIN_SHARE = 0.06;

  void run(GibbsChain chain, SweepCounter counter) {
    int tied = annealed ? (int) (TIED_SHARE * sweeps) : 0;
    int guarded = (int) (GUARDED_SHARE * sweeps);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      if (sweep < guarded) {
        double scale = annealed ? scale(chain, 1 - (double) sweep / guarded) : 1;
        chain.guardedSweep(scale, annealed ? MIN_SHARE : 0, sweep < tied);
      } else {
        chain.sweep();
      }
      counter.swept(sweep + 1, sweeps);
    }
  }

  private static double scale(GibbsChain chain, double remaining) {
    double initial = Math.min(1, INITIAL_SEPARATION / chain.separation());
    return Elementary.exp(remaining * Elementary.log(initial));
  }
}
