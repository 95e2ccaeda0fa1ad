package dev.turnpoint.formats.internal.starter;

import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;

/** The first principal component of a panel's growth, signed so that it falls in a recession. */
final class CommonCycle {
  private static final int ITERATIONS = 60;

  /** In standard deviations. Stops one month, such as April 2020, from dominating the component. */
  private static final double CLIP = 4;

  /** A countercyclical name, such as UNRATE, counts as this many votes on the sign. */
  private static final int NAME_WEIGHT = 3;

  private CommonCycle() {}

  /** Each series' correlation with the cycle. */
  static double[] correlations(List<TransformGuess> panel, Frequency frequency) {
    List<Series> growth =
        panel.stream().map(one -> one.transform().apply(one.series(), frequency)).toList();
    int first = growth.stream().mapToInt(one -> one.first().index()).min().orElseThrow();
    int last = growth.stream().mapToInt(one -> one.last().index()).max().orElseThrow();
    double[][] scores =
        growth.stream().map(one -> scores(one, first, last - first + 1)).toArray(double[][]::new);
    double[] signs =
        panel.stream()
            .mapToDouble(one -> one.isNamedCountercyclical() ? -NAME_WEIGHT : 1)
            .toArray();
    // Power iteration, from weights that are unequal so that no two series cancel.
    double[] weights =
        IntStream.range(0, signs.length).mapToDouble(i -> signs[i] * (1 + 1.0 / (i + 1))).toArray();
    double[] cycle = {};
    for (int round = 0; round < ITERATIONS; round++) {
      cycle = combine(scores, weights);
      for (int i = 0; i < weights.length; i++) {
        weights[i] = dot(scores[i], cycle);
      }
    }
    double[] correlations = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      correlations[i] = correlation(scores[i], cycle);
    }
    double vote = dot(signs, correlations);
    // With no clear majority, choose the sign that gives the cycle negative skewness.
    boolean flip =
        Math.abs(vote) > 0.5 ? vote < 0 : Arrays.stream(cycle).map(x -> x * x * x).sum() > 0;
    return Arrays.stream(correlations).map(r -> flip ? -r : r).toArray();
  }

  /** Z-scores, clipped; zero where missing. */
  private static double[] scores(Series series, int first, int periods) {
    double[] observed = TransformGuess.observed(series.values());
    double mean = StatUtils.mean(observed);
    double deviation = Math.sqrt(StatUtils.variance(observed));
    double[] scores = new double[periods];
    for (int t = 0; t < series.size(); t++) {
      double z = (series.at(t) - mean) / deviation;
      scores[series.first().index() - first + t] =
          Double.isFinite(z) ? Math.max(-CLIP, Math.min(CLIP, z)) : 0;
    }
    return scores;
  }

  private static double[] combine(double[][] scores, double[] weights) {
    double[] sum = new double[scores[0].length];
    for (int i = 0; i < scores.length; i++) {
      for (int t = 0; t < sum.length; t++) {
        sum[t] += weights[i] * scores[i][t];
      }
    }
    double length = Math.sqrt(dot(sum, sum));
    return Arrays.stream(sum).map(x -> length == 0 ? 0 : x / length).toArray();
  }

  /** The correlation over the periods in which the series has a value. */
  private static double correlation(double[] scores, double[] cycle) {
    double cycleSquares = 0;
    for (int t = 0; t < scores.length; t++) {
      cycleSquares += scores[t] == 0 ? 0 : cycle[t] * cycle[t];
    }
    return cycleSquares == 0
        ? 0
        : dot(scores, cycle) / Math.sqrt(dot(scores, scores) * cycleSquares);
  }

  private static double dot(double[] a, double[] b) {
    return new ArrayRealVector(a, false).dotProduct(new ArrayRealVector(b, false));
  }
}
