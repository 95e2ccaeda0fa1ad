package dev.turnpoint.sampler.internal.work;

import dev.turnpoint.schemas.Rejection;
import java.util.List;

/** What a running job hands back to the stream thread: some updates, then one of the others. */
sealed interface Outcome {
  /** The encoded posterior records of one update. */
  record Updated(List<byte[]> records) implements Outcome {}

  /** The job is done, and this is the model's new state. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
  record Finished(byte[] state) implements Outcome {}

  /**
   * The job cannot be done.
   *
   * @param dropState true if the stored state rests on a withdrawn release
   */
  record Failed(Rejection.Builder subject, String reason, boolean dropState) implements Outcome {}

  /** Nothing is wrong with the job, but this process cannot go on with it. */
  record Halted(RuntimeException cause) implements Outcome {}
}
