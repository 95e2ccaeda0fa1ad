package dev.turnpoint.model.internal.engine;

import dev.turnpoint.model.internal.numeric.Elementary;

/**
 * The sweeps that are discarded. With many series a path hardly moves, and a plain chain stays in
 * whichever mode it meets first. So a cold chain's path is let loose by scaling the evidence down,
 * and the scale then rises geometrically to 1. The last sweeps are always plain ones.
 *
 * @param tied how many sweeps hold the variances equal across regimes
 * @param guarded how many are annealed and keep every regime in use
 * @param opening the scale of the evidence in the first sweep
 */
record BurnIn(int sweeps, int tied, int guarded, double opening) {
  private static final double TIED_SHARE = 0.3;
  private static final double GUARDED_SHARE = 0.6;

  /** Annealing starts where the regimes are this well separated: clearly, yet not past doubt. */
  private static final double OPENING_SEPARATION = 10;

  /** For a cold chain, given the {@link Chain#separation} that the data affords. */
  static BurnIn annealed(int sweeps, double separation) {
    return new BurnIn(
        sweeps,
        (int) (TIED_SHARE * sweeps),
        (int) (GUARDED_SHARE * sweeps),
        Math.min(1, OPENING_SEPARATION / separation));
  }

  /** For a chain that continues from its stored path. */
  static BurnIn warm(int sweeps) {
    return new BurnIn(sweeps, 0, (int) (GUARDED_SHARE * sweeps), 1);
  }

  void run(Chain chain, SweepCounter counter) {
    double logOpening = Elementary.log(opening);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      chain.tieVariances(sweep < tied);
      if (sweep < guarded) {
        chain.guardedSweep(Elementary.exp(logOpening * (guarded - sweep) / guarded));
      } else {
        chain.sweep();
      }
      counter.swept(sweep + 1, sweeps);
    }
  }
}
