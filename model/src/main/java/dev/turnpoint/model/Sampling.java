package dev.turnpoint.model;

/**
 * How long the sampler runs. Counts are for each chain, except {@code storedDraws}.
 *
 * @param draws sweeps kept after a cold start
 * @param burnIn sweeps discarded after a cold start
 * @param warmDraws sweeps kept when chains continue from a stored state
 * @param warmBurnIn sweeps discarded before those
 * @param storedDraws parameter draws kept from all chains together, evenly spaced, for filtering
 *     updates, forecasts and quantiles
 */
public record Sampling(
    int chains, int draws, int burnIn, long seed, int warmDraws, int warmBurnIn, int storedDraws) {
  /** The settings of a model that names none. */
  public static final Sampling DEFAULT = new Sampling(4, 5000, 2000, 1, 500, 100, 400);

  private static final int MAX_SWEEPS = 100_000_000;

  /** Checks the counts. */
  public Sampling {
    Checks.between("chains", chains, 1, 64);
    Checks.between("draws", draws, 4, MAX_SWEEPS);
    Checks.between("burn-in", burnIn, 0, MAX_SWEEPS);
    Checks.between("warm-draws", warmDraws, 4, MAX_SWEEPS);
    Checks.between("warm-burn-in", warmBurnIn, 0, MAX_SWEEPS);
    Checks.between("stored-draws", storedDraws, 1, 1_000_000);
  }

  /** These settings with another length of cold run. */
  public Sampling withRun(int newChains, int newDraws, int newBurnIn) {
    return new Sampling(newChains, newDraws, newBurnIn, seed, warmDraws, warmBurnIn, storedDraws);
  }

  /** These settings with another seed. */
  public Sampling withSeed(long newSeed) {
    return new Sampling(chains, draws, burnIn, newSeed, warmDraws, warmBurnIn, storedDraws);
  }

  /** These settings with another number of stored draws. */
  public Sampling withStoredDraws(int count) {
    return new Sampling(chains, draws, burnIn, seed, warmDraws, warmBurnIn, count);
  }
}
