package dev.turnpoint.sampler.internal.worker;

import dev.turnpoint.schemas.Rejection;
import java.util.List;

/** What a running job reports to the stream thread: some updates, then how it ended. */
sealed interface JobEvent {
  /** The encoded posterior records of one update. */
  record Updated(List<byte[]> records) implements JobEvent {}

  /** The job is done, and this is the model's new state. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
  record Completed(byte[] state) implements JobEvent {}

  /**
   * The job cannot be done.
   *
   * @param dropState true if the stored state was fitted on a withdrawn release
   */
  record Failed(Rejection.Builder subject, String reason, boolean dropState) implements JobEvent {}

  /** Nothing is wrong with the job, but this process cannot go on with it. */
  record Halted(RuntimeException cause) implements JobEvent {}
}
