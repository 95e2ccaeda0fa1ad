package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.ingest.internal.fred.Download;
import dev.turnpoint.ingest.internal.fred.FetchHistory;
import dev.turnpoint.ingest.internal.fred.FredDatabase;
import dev.turnpoint.ingest.internal.fred.FredDownloads;
import java.time.Clock;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps FRED-MD or FRED-QD current, catching up on months missed while it was stopped. */
final class DatabasePoller implements Source {
  /** After a longer gap it goes straight to the newest vintage. */
  private static final int MAX_CATCH_UP_MONTHS = 12;

  /** With nothing new for this long, the publisher has probably renamed its files. */
  private static final int OVERDUE_MONTHS = 3;

  private final FredDatabase database;
  private final FredDownloads downloads;
  private final Supplier<FetchHistory> archive;
  private final Duration interval;
  private final Clock clock;
  private @Nullable FetchHistory fetched;

  DatabasePoller(
      FredDatabase database,
      FredDownloads downloads,
      Supplier<FetchHistory> archive,
      Duration interval,
      Clock clock) {
    this.database = database;
    this.downloads = downloads;
    this.archive = archive;
    this.interval = interval;
    this.clock = clock;
  }

  @Override
  public String name() {
    return database.toString().toLowerCase(Locale.ROOT);
  }

  @Override
  public Duration interval() {
    return interval;
  }

  @Override
  public void poll(ReleaseSink sink) {
    FetchHistory held = fetched == null ? archive.get() : fetched;
    fetched = held;
    Consumer<Download> publish = download -> PolledReleases.publish(download.release(), held, sink);
    YearMonth now = YearMonth.now(clock);
    Optional<YearMonth> recent =
        held.newest(database)
            .filter(month -> !month.isBefore(now.minusMonths(MAX_CATCH_UP_MONTHS)));
    recent.ifPresent(month -> downloads.since(database, month.plusMonths(1), publish));
    YearMonth overdue = now.minusMonths(OVERDUE_MONTHS);
    if (held.newest(database).filter(month -> !month.isBefore(overdue)).isEmpty()) {
      publish.accept(downloads.newest(database));
    }
  }
}
