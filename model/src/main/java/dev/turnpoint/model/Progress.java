package dev.turnpoint.model;

/** A listener for the progress of long work. Calls come one at a time, from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores progress. */
  Progress NONE = (done, total) -> {};

  /** Reports the steps done and their total. */
  void update(long done, long total);
}
