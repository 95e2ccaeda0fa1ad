package dev.turnpoint.releases.internal.guard;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.Overlay;
import dev.turnpoint.releases.internal.SeriesKey;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Holds back a release that can be read but is probably wrong. Releases that are to be published
 * together go through one instance in date order, so that each is judged after those before it.
 */
public final class Guards {
  /** A FRED-MD vintage is dated at the end of its month, which may be this far off. */
  private static final Duration MAX_AHEAD = Duration.ofDays(32);

  private static final int SHORT_PERIODS = 24;

  private record DatasetSeries(String dataset, SeriesKey series) {}

  /** All that is kept of an admitted series, so that many files need the memory of one. */
  private record SeriesSize(String name, int periods, Instant released) {
    SeriesSize(Series series, Instant released) {
      this(series.name(), series.size(), released);
    }
  }

  private final Map<DatasetSeries, SeriesSize> admitted = new HashMap<>();
  private final InstantSource clock;
  private final Function<String, Dataset> datasets;

  /** {@code held} gives a dataset by name; it is asked only about amendments and short releases. */
  public Guards(InstantSource clock, Function<String, Dataset> datasets) {
    this.clock = clock;
    this.datasets = datasets;
  }

  /** What is suspect in a release, a sentence each. */
  public List<String> doubts(Release release) {
    List<String> warnings = new ArrayList<>();
    if (release.released().isAfter(clock.instant().plus(MAX_AHEAD))) {
      warnings.add(
          "Its release date, %s, is in the future, so every release until then would count as late."
              .formatted(release.date()));
    }
    if (release.amendment()) {
      Dataset dataset = datasets.apply(release.dataset());
      release.series().forEach(amendment -> warnings.addAll(unitErrors(amendment, dataset)));
    } else {
      warnings.addAll(UnitErrors.in(release.series()));
    }
    if (warnings.isEmpty()) {
      lostHistory(release).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** A few new periods, sent without saying that they are an amendment, would replace decades. */
  private Optional<String> lostHistory(Release release) {
    if (release.amendment()
        || release.series().stream().anyMatch(one -> one.size() >= SHORT_PERIODS)) {
      return Optional.empty();
    }
    return release.series().stream()
        .flatMap(one -> newest(new DatasetSeries(release.dataset(), SeriesKey.of(one))).stream())
        .filter(
            old ->
                old.periods() >= 2 * SHORT_PERIODS && !old.released().isAfter(release.released()))
        .findFirst()
        .map(
            old ->
                "It would replace all %d periods of %s with its few. To only add or correct periods, give --amend."
                    .formatted(old.periods(), old.name()));
  }

  private Optional<SeriesSize> newest(DatasetSeries key) {
    Optional<SeriesSize> stored =
        datasets
            .apply(key.dataset())
            .get(key.series())
            .map(old -> new SeriesSize(old.series(), old.released()));
    SeriesSize earlier = admitted.get(key);
    return earlier == null
        ? stored
        : stored
            .filter(old -> old.released().isAfter(earlier.released()))
            .or(() -> Optional.of(earlier));
  }

  /** Counts a release as published, suspect or not. */
  public void admit(Release release) {
    if (release.amendment()) {
      datasets.apply(release.dataset()).apply(release);
      return;
    }
    for (Series one : release.series()) {
      admitted.put(
          new DatasetSeries(release.dataset(), SeriesKey.of(one)),
          new SeriesSize(one, release.released()));
    }
  }

  /** Refuses a suspect release, and admits any other. */
  public void check(Release release) {
    List<String> warnings = doubts(release);
    if (!warnings.isEmpty()) {
      throw new InputException(
          "%s (%s) was held back. %s Correct it, or give --force if it is right."
              .formatted(release.source(), release.date(), String.join(" ", warnings)));
    }
    admit(release);
  }

  /** An amendment's neighbours are the values that the dataset holds. */
  private static List<String> unitErrors(Series amendment, Dataset dataset) {
    Series whole =
        dataset
            .get(SeriesKey.of(amendment))
            .map(old -> Overlay.of(old.series(), amendment))
            .orElse(amendment);
    return UnitErrors.in(whole, t -> !Double.isNaN(amendment.at(whole.first().plus(t))));
  }
}
