package dev.turnpoint.benchmarks.pipeline;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.ReleaseFiles;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The releases and models that the measurements use. */
final class Inputs {
  static final int WIDE_PERIODS = 650;

  private Inputs() {}

  /** A whole FRED-MD vintage from a folder of files named YYYY-MM.csv. */
  static Release vintage(Path folder, Period month) {
    try (ReleaseFiles file =
        ReleaseFiles.open(List.of(folder.resolve(month + ".csv")), ReadOptions.defaults())) {
      return file.iterator().next();
    }
  }

  /** The same values as a release of a later day, which the pipeline takes as new. */
  static Release reissued(Release release, int days) {
    return Release.of(release.dataset(), release.date().plusDays(days), release.source())
        .collection(release.collection())
        .build(release.series());
  }

  static String wideModel(int series) {
    String names =
        IntStream.range(0, series).mapToObj(i -> "S" + i).collect(Collectors.joining(", "));
    return """
        name: wide
        dataset: wide
        frequency: monthly
        chains: 2
        draws: 500
        burn-in: 500
        warm-draws: 200
        warm-burn-in: 30
        stored-draws: 100
        groups:
          all: {transform: none, series: [%s]}
        """
        .formatted(names);
  }

  /** Seeded growth rates with a recession of 12 months in every 100. */
  static Release wide(int series, int periods) {
    Period first = Period.month(1970, 1);
    List<Series> panel =
        IntStream.range(0, series)
            .mapToObj(
                i -> {
                  Random random = new Random(i);
                  double[] values = new double[periods];
                  for (int t = 0; t < periods; t++) {
                    values[t] = (t % 100 >= 88 ? -0.3 : 0.2) + random.nextGaussian();
                  }
                  return Series.of("S" + i, first, values);
                })
            .toList();
    return Release.of("wide", first.plus(periods).lastDay(), "wide").build(panel);
  }
}
