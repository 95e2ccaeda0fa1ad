package dev.turnpoint.model.internal.chains;

import dev.turnpoint.model.internal.gibbs.GibbsChain;
import dev.turnpoint.model.internal.numeric.Elementary;

/**
 * The sweeps that are discarded. With many series a path hardly moves, and a plain chain stays in
 * whichever mode it meets first. So a cold chain's path is let loose by scaling the evidence down,
 * and the scale then rises to 1. The last sweeps are always plain ones.
 *
 * <p>The scale follows the chain's own {@link GibbsChain#separation}. A fixed one would suit one
 * size of panel, and in a smaller one would melt the regimes into each other for good.
 *
 * @param annealed false for a chain that continues from its stored path
 */
record BurnIn(int sweeps, boolean annealed) {
  private static final double TIED_SHARE = 0.3;
  private static final double GUARDED_SHARE = 0.6;

  /** Annealing starts with the regimes this well separated: clearly, yet not past doubt. */
  private static final double OPENING_SEPARATION = 20;

  /** Without this floor, the recessions of a weak panel dwindle away while it is annealed. */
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
    double opening = Math.min(1, OPENING_SEPARATION / chain.separation());
    return Elementary.exp(remaining * Elementary.log(opening));
  }
}
