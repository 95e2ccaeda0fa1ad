package dev.turnpoint.releases.internal;

import java.util.Arrays;
import java.util.List;

/** Between the model's arrays and the lists of Avro's generated classes. */
public final class Doubles {
  private Doubles() {}

  public static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  public static double[] array(List<Double> values) {
    double[] array = new double[values.size()];
    Arrays.setAll(array, values::get);
    return array;
  }
}
