package dev.turnpoint.model.internal.diagnostics;

import dev.turnpoint.model.internal.numeric.Quantiles;
import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** Replaces draws by the normal quantiles of their pooled ranks. Tied draws share a rank. */
public final class NormalScores {
  private static final int INDEX_BITS = 20;
  private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;

  /** The score of each rank from 0, computed once for all quantities of a run. */
  private final double[] scores;

  /** For the halves of so many chains of so many draws; at most 2^20 in all. */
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
    // A draw's index takes the place of its last bits, so one sort of primitives ranks them.
    long[] keys = new long[values.length];
    for (int j = 0; j < keys.length; j++) {
      long bits = Double.doubleToRawLongBits(values[j]);
      keys[j] = ((bits ^ ((bits >> 63) >>> 1)) & ~INDEX_MASK) | j;
    }
    Arrays.sort(keys);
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
}
