package dev.turnpoint.sampler.internal.state;

import dev.turnpoint.releases.internal.Chunk;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A part of a blob that fits in one Kafka record.
 *
 * @param count how many parts the blob has
 * @param content a view of the blob, which must not change
 */
public record BlobChunk(int index, int count, ByteBuffer content) {
  /** Sent in place of a job when a model is removed. */
  public static final BlobChunk REMOVAL = new BlobChunk(0, 0, ByteBuffer.allocate(0));

  private static final int MAX_BYTES = 512 << 10;

  /** At least one chunk. */
  public static List<BlobChunk> split(byte[] blob) {
    List<Chunk> ranges = Chunk.split(blob.length, MAX_BYTES);
    List<BlobChunk> chunks = new ArrayList<>();
    for (Chunk range : ranges) {
      ByteBuffer view = ByteBuffer.wrap(blob, range.from(), range.to() - range.from());
      chunks.add(new BlobChunk(chunks.size(), ranges.size(), view));
    }
    return chunks;
  }

  public static BlobChunk fromRecord(byte[] record) {
    ByteBuffer in = ByteBuffer.wrap(record);
    return new BlobChunk(in.getInt(), in.getInt(), in);
  }

  public byte[] toRecord() {
    return ByteBuffer.allocate(2 * Integer.BYTES + content.remaining())
        .putInt(index)
        .putInt(count)
        .put(content.duplicate())
        .array();
  }

  public boolean isRemoval() {
    return count == 0;
  }

  public boolean isLast() {
    return index == count - 1;
  }

  byte[] bytes() {
    byte[] bytes = new byte[content.remaining()];
    content.duplicate().get(bytes);
    return bytes;
  }
}
