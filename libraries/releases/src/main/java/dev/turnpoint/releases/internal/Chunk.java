package dev.turnpoint.releases.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;

/** Items {@code from} up to {@code to}: as much of something long as fits in one Kafka record. */
public record Chunk(int from, int to) {
  /** Cuts items of one size into at least one chunk. */
  public static List<Chunk> split(int items, int maxItems) {
    return split(items, count -> count, maxItems);
  }

  /**
   * Cuts items into at least one chunk, each as full as it can be. An item over the limit gets a
   * chunk of its own.
   *
   * @param sizeOfFirst the total size of the first so many items
   */
  public static List<Chunk> split(int items, IntToLongFunction sizeOfFirst, long maxSize) {
    List<Chunk> chunks = new ArrayList<>();
    int from = 0;
    do {
      long limit = sizeOfFirst.applyAsLong(from) + maxSize;
      int to = Math.min(items, from + 1);
      // A binary search for the last end within the limit, as the items may be single bytes.
      for (int step = Integer.highestOneBit(items); step > 0; step /= 2) {
        if (step <= items - to && sizeOfFirst.applyAsLong(to + step) <= limit) {
          to += step;
        }
      }
      chunks.add(new Chunk(from, to));
      from = to;
    } while (from < items);
    return chunks;
  }

  public <T> List<T> of(List<T> items) {
    return items.subList(from, to);
  }
}
