package dev.turnpoint.model;

/** Hears how far long work has come. Calls come one at a time, from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores progress. */
  Progress NONE = (done, total) -> {};

  /** So many steps of a total are done. */
  void update(long done, long total);
}
