package dev.turnpoint.releases.internal;

import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Series;
import java.util.Comparator;

/** What identifies a series in a dataset: monthly and quarterly PAYEMS are two series. */
public record SeriesKey(String name, Frequency frequency) implements Comparable<SeriesKey> {
  private static final Comparator<SeriesKey> ORDER =
      Comparator.comparing(SeriesKey::name).thenComparing(SeriesKey::frequency);

  public static SeriesKey of(Series series) {
    return new SeriesKey(series.name(), series.frequency());
  }

  @Override
  public int compareTo(SeriesKey other) {
    return ORDER.compare(this, other);
  }
}
