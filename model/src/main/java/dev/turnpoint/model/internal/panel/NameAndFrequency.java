package dev.turnpoint.model.internal.panel;

import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Series;

/** Identifies a series in the data, which may hold one name at two frequencies. */
public record NameAndFrequency(String name, Frequency frequency) {
  public static NameAndFrequency of(Series series) {
    return new NameAndFrequency(series.name(), series.frequency());
  }
}
