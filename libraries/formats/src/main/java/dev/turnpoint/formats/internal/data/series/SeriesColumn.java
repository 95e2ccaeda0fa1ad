package dev.turnpoint.formats.internal.data.series;

import java.util.Arrays;

/** The values of one series, indexed by the numbers of a {@link DateIndex}. */
public final class SeriesColumn {
  private static final double[] EMPTY = {};

  private final String name;
  private double[] values = EMPTY;

  SeriesColumn(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  double at(int label) {
    return label < values.length ? values[label] : Double.NaN;
  }

  /** One more than the highest label that may have a value. */
  int capacity() {
    return values.length;
  }

  void set(int label, double value) {
    if (label >= values.length) {
      int old = values.length;
      values = Arrays.copyOf(values, label + label / 8 + 8);
      Arrays.fill(values, old, values.length, Double.NaN);
    }
    values[label] = value;
  }

  boolean hasValues() {
    return values.length > 0;
  }

  /** Frees the values once they are in a series, so that a large table is not held twice. */
  void clear() {
    values = EMPTY;
  }
}
