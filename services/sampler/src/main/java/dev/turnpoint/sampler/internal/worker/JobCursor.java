package dev.turnpoint.sampler.internal.worker;

import dev.turnpoint.common.internal.BinaryReader;
import dev.turnpoint.releases.internal.StoreFormat;

/**
 * A model's position in its queue of jobs.
 *
 * @param head the number of the current job, or of the next to arrive
 * @param tail the number that the next job will get
 * @param sequence the updates of all finished jobs
 * @param sent the current job's updates that are already published; a rerun skips them
 */
record JobCursor(long head, long tail, long sequence, int sent) {
  static final JobCursor START = new JobCursor(0, 0, 0, 0);

  static JobCursor fromBytes(byte[] bytes) {
    BinaryReader in = StoreFormat.reader(bytes);
    return new JobCursor(in.int64(), in.int64(), in.int64(), (int) in.int64());
  }

  byte[] toBytes() {
    return StoreFormat.writer().int64(head).int64(tail).int64(sequence).int64(sent).done();
  }

  long waiting() {
    return tail - head;
  }

  JobCursor jobAdded() {
    return new JobCursor(head, tail + 1, sequence, sent);
  }

  JobCursor updateSent() {
    return new JobCursor(head, tail, sequence, sent + 1);
  }

  JobCursor jobFinished() {
    return new JobCursor(head + 1, tail, sequence + sent, 0);
  }
}
