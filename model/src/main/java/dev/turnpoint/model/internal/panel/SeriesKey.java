package dev.turnpoint.model.internal.panel;

import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Series;

/** Identifies a series in the data, which may hold one name at two frequencies. */
public record SeriesKey(String name, Frequency frequency) {
  public static SeriesKey of(Series series) {
    return new SeriesKey(series.name(), series.frequency());
  }
}
