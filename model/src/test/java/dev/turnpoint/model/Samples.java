package dev.turnpoint.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small seeded panels for tests. Series are quarterly from 1970 and named y0, y1 and so on. */
public final class Samples {
  public static final Period FIRST = Period.quarter(1970, 1);

  private Samples() {}

  /** A model of so many series in one group, untransformed. */
  public static ModelSpec.Builder spec(int series) {
    return ModelSpec.builder("test", Frequency.QUARTERLY).groups(List.of(group("all", 0, series)));
  }

  public static Group group(String name, int from, int to) {
    return Group.of(
        name, Transform.NONE, IntStream.range(from, to).mapToObj(i -> "y" + i).toList());
  }

  public static List<Series> series(double[]... rows) {
    List<Series> series = new ArrayList<>();
    for (double[] row : rows) {
      series.add(Series.of("y" + series.size(), FIRST, row));
    }
    return series;
  }

  /** Values and how many periods each lasts, in turn. */
  public static double[] spells(double... valueThenLength) {
    return IntStream.range(0, valueThenLength.length / 2)
        .mapToObj(
            j ->
                IntStream.range(0, (int) valueThenLength[2 * j + 1])
                    .mapToDouble(t -> valueThenLength[2 * j]))
        .flatMapToDouble(spell -> spell)
        .toArray();
  }

  /** Series that are one signal plus their own normal noise. */
  public static double[][] noisy(double[] signal, int series, double sd, long seed) {
    Random random = new Random(seed);
    double[][] rows = new double[series][];
    Arrays.setAll(
        rows,
        i -> Arrays.stream(signal).map(value -> value + sd * random.nextGaussian()).toArray());
    return rows;
  }

  /** 100 periods of growth 1, but for -2 in periods 20 to 25 and 60 to 67. */
  public static double[] twoRecessions() {
    return spells(1, 20, -2, 6, 1, 34, -2, 8, 1, 32);
  }

  /** The periods whose probability is above one half. */
  public static int[] likely(double[] probabilities) {
    return IntStream.range(0, probabilities.length).filter(t -> probabilities[t] > 0.5).toArray();
  }

  /** The periods in which a signal is negative. */
  public static int[] negative(double[] signal) {
    return IntStream.range(0, signal.length).filter(t -> signal[t] < 0).toArray();
  }
}
