package dev.turnpoint.sampler.internal.state;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A part of a blob that fits in one Kafka record. */
public final class Piece {
  /** In place of a job: the model is gone. */
  public static final Piece REMOVAL = new Piece(0, 0, new byte[0], 0, 0);

  private static final int MOST_BYTES = 512 << 10;
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private final int index;
  private final int count;
  private final byte[] source;
  private final int from;
  private final int to;

  private Piece(int index, int count, byte[] source, int from, int to) {
    this.index = index;
    this.count = count;
    this.source = source;
    this.from = from;
    this.to = to;
  }

  /** At least one piece. They are views of the blob, which must not change. */
  public static List<Piece> cut(byte[] blob) {
    int count = Math.max(1, (blob.length + MOST_BYTES - 1) / MOST_BYTES);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Piece(
                    i, count, blob, i * MOST_BYTES, Math.min(blob.length, (i + 1) * MOST_BYTES)))
        .toList();
  }

  public static Piece fromRecord(byte[] record) {
    ByteBuffer header = ByteBuffer.wrap(record);
    return new Piece(header.getInt(), header.getInt(), record, HEADER_BYTES, record.length);
  }

  public byte[] toRecord() {
    return ByteBuffer.allocate(HEADER_BYTES + to - from)
        .putInt(index)
        .putInt(count)
        .put(source, from, to - from)
        .array();
  }

  public boolean isRemoval() {
    return count == 0;
  }

  public boolean isLast() {
    return index == count - 1;
  }

  int index() {
    return index;
  }

  int count() {
    return count;
  }

  byte[] bytes() {
    return Arrays.copyOfRange(source, from, to);
  }
}
