package dev.turnpoint.sampler.internal.work;

import dev.turnpoint.sampler.internal.state.Bytes;

/**
 * How far a model has got.
 *
 * @param head the number of the job in hand, or of the next to arrive
 * @param tail the number that the next job will get
 * @param sequence the updates of all finished jobs
 * @param sent the updates of the job in hand that are already out; a rerun passes over them
 */
record Cursor(long head, long tail, long sequence, int sent) {
  static final Cursor START = new Cursor(0, 0, 0, 0);

  static Cursor fromBytes(byte[] bytes) {
    Bytes.Reader in = new Bytes.Reader(bytes);
    return new Cursor(in.number(), in.number(), in.number(), in.count());
  }

  byte[] toBytes() {
    return new Bytes.Writer().number(head).number(tail).number(sequence).number(sent).done();
  }

  long waiting() {
    return tail - head;
  }

  Cursor jobAdded() {
    return new Cursor(head, tail + 1, sequence, sent);
  }

  Cursor updateSent() {
    return new Cursor(head, tail, sequence, sent + 1);
  }

  Cursor jobFinished() {
    return new Cursor(head + 1, tail, sequence + sent, 0);
  }
}
