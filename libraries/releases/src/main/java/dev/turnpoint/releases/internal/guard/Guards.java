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
  private static final Duration AHEAD = Duration.ofDays(32);

  private static final int SHORT = 24;

  private record Slot(String dataset, SeriesKey series) {}

  /** All that is kept of an admitted series, so that many files need the memory of one. */
  private record History(String name, int periods, Instant released) {
    History(Series series, Instant released) {
      this(series.name(), series.size(), released);
    }
  }

  private final Map<Slot, History> admitted = new HashMap<>();
  private final InstantSource clock;
  private final Function<String, Dataset> held;

  /** {@code held} gives a dataset by name; it is asked only about amendments and short releases. */
  public Guards(InstantSource clock, Function<String, Dataset> held) {
    this.clock = clock;
    this.held = held;
  }

  /** What is suspect in a release, a sentence each. */
  public List<String> doubts(Release release) {
    List<String> doubts = new ArrayList<>();
    if (release.released().isAfter(clock.instant().plus(AHEAD))) {
      doubts.add(
          "Its release date, %s, is in the future, so every release until then would count as late."
              .formatted(release.date()));
    }
    if (release.amendment()) {
      Dataset dataset = held.apply(release.dataset());
      release.series().forEach(patch -> doubts.addAll(inContext(patch, dataset)));
    } else {
      doubts.addAll(UnitErrors.in(release.series()));
    }
    if (doubts.isEmpty()) {
      lostHistory(release).ifPresent(doubts::add);
    }
    return doubts;
  }

  /** A few new periods, sent without saying that they are an amendment, would replace decades. */
  private Optional<String> lostHistory(Release release) {
    if (release.amendment() || release.series().stream().anyMatch(one -> one.size() >= SHORT)) {
      return Optional.empty();
    }
    return release.series().stream()
        .flatMap(one -> newest(new Slot(release.dataset(), SeriesKey.of(one))).stream())
        .filter(old -> old.periods() >= 2 * SHORT && !old.released().isAfter(release.released()))
        .findFirst()
        .map(
            old ->
                "It would replace all %d periods of %s with its few. To only add or correct periods, give --amend."
                    .formatted(old.periods(), old.name()));
  }

  private Optional<History> newest(Slot slot) {
    Optional<History> stored =
        held.apply(slot.dataset())
            .get(slot.series())
            .map(old -> new History(old.series(), old.released()));
    History earlier = admitted.get(slot);
    return earlier == null
        ? stored
        : stored
            .filter(old -> old.released().isAfter(earlier.released()))
            .or(() -> Optional.of(earlier));
  }

  /** Counts a release as published, suspect or not. */
  public void admit(Release release) {
    if (release.amendment()) {
      held.apply(release.dataset()).apply(release);
      return;
    }
    for (Series one : release.series()) {
      admitted.put(
          new Slot(release.dataset(), SeriesKey.of(one)), new History(one, release.released()));
    }
  }

  /** Refuses a suspect release, and admits any other. */
  public void check(Release release) {
    List<String> doubts = doubts(release);
    if (!doubts.isEmpty()) {
      throw new InputException(
          "%s (%s) was held back. %s Correct it, or give --force if it is right."
              .formatted(release.source(), release.date(), String.join(" ", doubts)));
    }
    admit(release);
  }

  /** An amendment's neighbours are the values that the dataset holds. */
  private static List<String> inContext(Series patch, Dataset dataset) {
    Series whole =
        dataset.get(SeriesKey.of(patch)).map(old -> Overlay.of(old.series(), patch)).orElse(patch);
    return UnitErrors.in(whole, t -> !Double.isNaN(patch.at(whole.first().plus(t))));
  }
}
