package dev.turnpoint.ingest.internal.fred;

import dev.turnpoint.formats.internal.data.layout.FileFormat;
import dev.turnpoint.releases.Release;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** McCracken and Ng's two databases, each issued once a month. */
public enum FredDatabase {
  MD(FileFormat.FRED_MD, "monthly", 3),
  QD(FileFormat.FRED_QD, "quarterly", 6);

  private final FileFormat format;
  private final String folder;
  private final int maxLagMonths;

  FredDatabase(FileFormat format, String folder, int maxLagMonths) {
    this.format = format;
    this.folder = folder;
    this.maxLagMonths = maxLagMonths;
  }

  /** The database that a release is a complete vintage of. */
  public static Optional<FredDatabase> of(Release release) {
    return List.of(MD, QD).stream()
        .filter(one -> one.toString().equals(release.collection()))
        .findFirst();
  }

  public String dataset() {
    return format.defaultDataset();
  }

  /** Whether a vintage's data stop well short of its date, as in a stale or half-written file. */
  public boolean endsEarly(Release release) {
    LocalDate expected = release.date().minusMonths(maxLagMonths).withDayOfMonth(1);
    return release.series().stream().allMatch(one -> one.last().lastDay().isBefore(expected));
  }

  /** The paths that the publisher has used for a month's vintage, the corrected version first. */
  List<String> paths(YearMonth month) {
    String kind = name().toLowerCase(Locale.ROOT);
    int year = month.getYear();
    String number = month.toString().substring(5);
    return List.of(
        "%s/%s-rev-%s-%s.csv".formatted(folder, year, number, kind),
        "%s/%s-%s.csv".formatted(folder, month, kind),
        "%s/fred-%s_%sm%s.csv".formatted(folder, kind, year, number),
        "%s/fred-%s-%sm%s.csv".formatted(folder, kind, year, number),
        "%s/%s.csv".formatted(folder, month));
  }

  String currentPath() {
    return folder + "/current.csv";
  }

  @Override
  public String toString() {
    return format.toString();
  }
}
