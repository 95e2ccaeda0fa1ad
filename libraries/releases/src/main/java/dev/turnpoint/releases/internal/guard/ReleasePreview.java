package dev.turnpoint.releases.internal.guard;

import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.HeldSeries;
import dev.turnpoint.releases.internal.SeriesKey;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a release changes in a dataset.
 *
 * @param late whether the dataset has newer values for all of its series
 * @param lost the series that it removes from the dataset
 */
public record ReleasePreview(List<SeriesChange> series, List<String> lost, boolean late) {

  /** How many of a series' values the release adds, revises and removes. */
  public record SeriesChange(Series series, int added, int revised, int removed) {}

  /** Applies the release to the dataset, so that the next preview includes it. */
  public static ReleasePreview apply(Release release, Dataset dataset) {
    Dataset before = new Dataset(dataset.all());
    Dataset.Diff change = dataset.apply(release);
    return new ReleasePreview(
        release.series().stream()
            .map(one -> compare(one, stored(before, one), stored(dataset, one)))
            .toList(),
        change.dropped().stream().map(SeriesKey::name).toList(),
        change.late());
  }

  public long total(ToIntFunction<SeriesChange> count) {
    return series.stream().mapToLong(count::applyAsInt).sum();
  }

  private static @Nullable Series stored(Dataset dataset, Series series) {
    return dataset.get(SeriesKey.of(series)).map(HeldSeries::series).orElse(null);
  }

  private static SeriesChange compare(
      Series given, @Nullable Series before, @Nullable Series after) {
    if (after == null) {
      return new SeriesChange(given, 0, 0, 0);
    }
    int added = 0;
    int revised = 0;
    int kept = 0;
    int shift = before == null ? 0 : after.first().since(before.first());
    for (int t = 0; t < after.size(); t++) {
      double old = before == null ? Double.NaN : before.at(t + shift);
      if (!Double.isNaN(after.at(t))) {
        added += Double.isNaN(old) ? 1 : 0;
        kept += Double.isNaN(old) ? 0 : 1;
        revised += !Double.isNaN(old) && old != after.at(t) ? 1 : 0;
      }
    }
    int removed = before == null ? 0 : observed(before) - kept;
    return new SeriesChange(given, added, revised, removed);
  }

  /** How many of a series' periods have a value. */
  public static int observed(Series series) {
    return (int) Arrays.stream(series.values()).filter(value -> !Double.isNaN(value)).count();
  }
}
