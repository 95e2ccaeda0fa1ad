package dev.turnpoint.releases.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;

class ChunkTest {
  @Test
  void nothingMakesOneEmptyChunkAndAFullChunkNeedsNoOther() {
    assertThat(Chunk.split(0, 4)).containsExactly(new Chunk(0, 0));
    assertThat(Chunk.split(8, 4)).containsExactly(new Chunk(0, 4), new Chunk(4, 8));
    assertThat(Chunk.split(9, 4)).endsWith(new Chunk(8, 9));
  }

  @Test
  void chunksCoverTheItemsAndEachIsAsFullAsTheLimitAllows() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int[] sizes = random.ints(1 + random.nextInt(40), 1, 30).toArray();
      IntToLongFunction total = count -> Arrays.stream(sizes, 0, count).sum();
      int next = 0;

      for (Chunk chunk : Chunk.split(sizes.length, total, 25)) {
        long before = total.applyAsLong(chunk.from());
        assertThat(chunk.from()).isEqualTo(next).isLessThan(chunk.to());
        assertThat(total.applyAsLong(chunk.to()) - before)
            .isLessThanOrEqualTo(Math.max(25, sizes[next]));
        if (chunk.to() < sizes.length) {
          assertThat(total.applyAsLong(chunk.to() + 1) - before).isGreaterThan(25);
        }
        next = chunk.to();
      }

      assertThat(next).isEqualTo(sizes.length);
    }
  }
}
