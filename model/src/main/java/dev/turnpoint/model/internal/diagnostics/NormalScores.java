package dev.turnpoint.model.internal.diagnostics;

import dev.turnpoint.model.internal.numeric.Quantiles;
import org.apache.commons.math3.special.Erf;

/** Replaces draws by the normal quantiles of their pooled ranks. Tied draws share a rank. */
public final class NormalScores {
  private static final int INDEX_BITS = 20;
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;
  private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;

  /** The score of each rank from 0, computed once for all quantities of a run. */
  private final double[] scores;

  /** For split chains of this number and length, with at most 2^20 draws in all. */
  public NormalScores(int chains, int draws) {
    int count = chains * (draws / 2 * 2);
    scores = new double[count];
    for (int rank = 0; rank < count / 2; rank++) {
      scores[rank] = Math.sqrt(2) * Erf.erfInv(2 * (rank + 0.625) / (count + 0.25) - 1);
      scores[count - 1 - rank] = -scores[rank];
    }
  }

  double[][] of(double[][] chains) {
    return ranked(pooled(chains), chains.length);
  }

  /** The scores of the distances from the median, which reveal chains of unequal spread. */
  double[][] ofFolded(double[][] chains) {
    double[] values = pooled(chains);
    double median = Quantiles.of(values.clone(), 0.5)[0];
    for (int j = 0; j < values.length; j++) {
      values[j] = Math.abs(values[j] - median);
    }
    return ranked(values, chains.length);
  }

  private double[] pooled(double[][] chains) {
    double[] values = new double[scores.length];
    for (int chain = 0; chain < chains.length; chain++) {
      System.arraycopy(chains[chain], 0, values, chain * chains[0].length, chains[0].length);
    }
    return values;
  }

  private double[][] ranked(double[] values, int chains) {
    // Each key is a draw with its index in the lowest bits, so sorting the keys ranks the draws.
    long[] keys = new long[values.length];
    for (int j = 0; j < keys.length; j++) {
      long bits = Double.doubleToRawLongBits(values[j]);
      keys[j] = ((bits ^ ((bits >> 63) | Long.MIN_VALUE)) & ~INDEX_MASK) | j;
    }
    keys = sorted(keys);
    int length = values.length / chains;
    double[][] ranked = new double[chains][length];
    int from = 0;
    while (from < keys.length) {
      int to = from + 1;
      while (to < keys.length && (keys[to] >> INDEX_BITS) == (keys[from] >> INDEX_BITS)) {
        to++;
      }
      double score = (scores[(from + to - 1) / 2] + scores[(from + to) / 2]) / 2;
      for (; from < to; from++) {
        int index = (int) (keys[from] & INDEX_MASK);
        ranked[index / length][index % length] = score;
      }
    }
    return ranked;
  }

  /** An unsigned radix sort. In a fresh JVM, Arrays.sort takes a tenth of a whole fit. */
  private static long[] sorted(long[] keys) {
    long[] ordered = keys;
    for (int shift = INDEX_BITS; shift < Long.SIZE; shift += DIGIT_BITS) {
      ordered = byDigit(ordered, shift);
    }
    return ordered;
  }

  private static long[] byDigit(long[] keys, int shift) {
    int[] next = new int[DIGITS + 1];
    for (long key : keys) {
      next[((int) (key >>> shift) & (DIGITS - 1)) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      next[digit + 1] += next[digit];
    }
    long[] ordered = new long[keys.length];
    for (long key : keys) {
      ordered[next[(int) (key >>> shift) & (DIGITS - 1)]++] = key;
    }
    return ordered;
  }
}
