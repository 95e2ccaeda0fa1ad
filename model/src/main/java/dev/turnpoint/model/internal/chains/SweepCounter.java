package dev.turnpoint.model.internal.chains;

import dev.turnpoint.model.Progress;
import dev.turnpoint.model.internal.numeric.Parallel;

/** Counts the sweeps of all chains in batches, and stops a chain whose thread is interrupted. */
final class SweepCounter {
  /** A few milliseconds of work. */
  private static final long CELLS_PER_REPORT = 10_000_000;

  private final Progress progress;
  private final long total;
  private final int batch;
  private long done;

  SweepCounter(Progress progress, long total, long cellsPerSweep) {
    this.progress = progress;
    this.total = total;
    batch = (int) Math.max(1, Math.min(1000, CELLS_PER_REPORT / cellsPerSweep));
  }

  /** Notes that a chain has made {@code count} of the sweeps of its burn-in or of its draws. */
  void swept(int count, int ofPhase) {
    Parallel.stopIfInterrupted();
    if (count % batch == 0 || count == ofPhase) {
      report((count - 1) % batch + 1);
    }
  }

  private synchronized void report(int sweeps) {
    done += sweeps;
    progress.update(done, total);
  }
}
