package dev.turnpoint.model.internal.chains;

import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.numeric.Variates;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Dispersed paths for cold chains, so that agreement between chains indicates convergence. */
final class StartingPaths {
  private static final double RECESSION_SHARE = 0.15;
  private static final double PERSISTENCE = 0.8;

  private StartingPaths() {}

  /** Puts the periods with the lowest mean z-score in the lowest regime. */
  static int[] weakest(DesignMatrix design) {
    return byRank(meanScores(design), RECESSION_SHARE, design.dims);
  }

  /** Random spells, independent of the data, with 10% to 40% of periods in the lowest regime. */
  static int[] random(DesignMatrix design, Variates random) {
    double[] scores = new double[design.periods];
    double score = 0;
    for (int t = 0; t < scores.length; t++) {
      score = PERSISTENCE * score + random.normal();
      scores[t] = score;
    }
    return byRank(scores, 0.1 + 0.3 * random.uniform(), design.dims);
  }

  private static double[] meanScores(DesignMatrix design) {
    double[] scores = new double[design.periods];
    for (int i = 0; i < design.series; i++) {
      Rows.add(scores, 1 / Math.sqrt(design.sampleVariance[i]), design.column[0][i]);
    }
    int[] counts = new int[design.periods];
    for (boolean[] usable : design.usable) {
      for (int t = 0; t < counts.length; t++) {
        counts[t] += usable[t] ? 1 : 0;
      }
    }
    for (int t = 0; t < scores.length; t++) {
      scores[t] /= Math.max(1, counts[t]);
    }
    return scores;
  }

  /** The lowest share of the scores in regime 0, and the rest split evenly among the others. */
  private static int[] byRank(double[] scores, double share, ModelDimensions dims) {
    Integer[] order =
        IntStream.range(dims.lags(), scores.length)
            .boxed()
            .sorted(Comparator.comparingDouble(t -> scores[t]))
            .toArray(Integer[]::new);
    int lowest = (int) Math.ceil(share * order.length);
    int[] path = new int[scores.length];
    Arrays.fill(path, dims.top());
    for (int rank = 0; rank < order.length; rank++) {
      path[order[rank]] =
          rank < lowest ? 0 : 1 + (rank - lowest) * dims.top() / (order.length - lowest);
    }
    return path;
  }
}
