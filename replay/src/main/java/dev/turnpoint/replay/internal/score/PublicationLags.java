package dev.turnpoint.replay.internal.score;

import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How many months after a period's end its value is published. With a lag of 1, September is known
 * at the end of October. Cutting one vintage this way is pseudo real time: the values are revised
 * ones.
 */
public record PublicationLags(int defaultLag, Map<String, Integer> bySeries) {
  private static final int MAX_MONTHS = 36;

  /** As in FRED-MD, whose vintage of a month runs through the month before. */
  public static final PublicationLags ONE_MONTH = new PublicationLags(1, Map.of());

  public PublicationLags {
    bySeries = Map.copyOf(bySeries);
    if (Stream.concat(Stream.of(defaultLag), bySeries.values().stream())
        .anyMatch(lag -> lag < 0 || lag > MAX_MONTHS)) {
      throw new InputException("A publication lag must be 0 to " + MAX_MONTHS + " months.");
    }
  }

  public int of(String series) {
    return bySeries.getOrDefault(series, defaultLag);
  }

  /** The values published by the end of a month. Series with none yet are omitted. */
  public List<Series> cut(List<Series> vintage, Period month) {
    return vintage.stream()
        .map(series -> series.through(newestPublished(series, month)))
        .filter(series -> series.size() > 0)
        .toList();
  }

  /** The month at whose end a series' last period is published. */
  public Period completeAt(Series series) {
    return Period.containing(Frequency.MONTHLY, series.last().lastDay()).plus(of(series.name()));
  }

  private Period newestPublished(Series series, Period month) {
    Period firstUnpublished = month.plus(1 - of(series.name()));
    return Period.containing(series.frequency(), firstUnpublished.firstDay()).plus(-1);
  }

  /** In words, such as "1 month (CMRMTSPLx 2)". */
  @Override
  public String toString() {
    String others =
        new TreeMap<>(bySeries)
            .entrySet().stream()
                .map(lag -> lag.getKey() + " " + lag.getValue())
                .collect(Collectors.joining(", ", " (", ")"));
    return defaultLag
        + (defaultLag == 1 ? " month" : " months")
        + (bySeries.isEmpty() ? "" : others);
  }
}
