package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.archive.ArchivedDatasets;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.bus.internal.service.Service;
import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.ingest.internal.fred.FetchHistory;
import dev.turnpoint.ingest.internal.fred.FredApi;
import dev.turnpoint.ingest.internal.fred.FredDatabase;
import dev.turnpoint.ingest.internal.fred.FredDownloads;
import dev.turnpoint.ingest.internal.fred.Sleeper;
import dev.turnpoint.releases.internal.guard.Guards;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Builds the ingest service from the sources that the user asked for. */
@Factory
@Requires(property = "turnpoint.services.ingest", value = "true")
final class IngestFactory {
  private static final Logger LOG = LoggerFactory.getLogger(IngestFactory.class);

  @Singleton
  Service ingest(Bus bus, MeterRegistry metrics, @Nullable SourceSettings settings) {
    return new SourceService(settings == null ? List.of() : sources(settings, bus), bus, metrics);
  }

  private static List<Source> sources(SourceSettings settings, Bus bus) {
    Clock clock = Clock.systemUTC();
    List<Source> sources = new ArrayList<>();
    if (settings.inbox() != null) {
      LOG.info("Watching {}", settings.inbox().toAbsolutePath());
      sources.add(
          new Inbox(
              settings.inbox(),
              settings.settleTime(),
              clock,
              () -> new Guards(clock, new ArchivedDatasets(() -> bus))));
    }
    ReadOptions options = ReadOptions.defaults().withNotes(LOG::warn);
    for (FredDatabase database : settings.databases()) {
      sources.add(
          new DatabasePoller(
              database,
              new FredDownloads(settings.databaseAddress(), Sleeper.REAL, clock, options),
              () -> FetchHistory.in(new ReleaseLog(bus), database.dataset()),
              settings.pollInterval(),
              clock));
    }
    if (settings.key() != null) {
      LOG.info(FredApi.NOTICE);
      FredApi api = new FredApi(settings.apiAddress(), settings.key(), Sleeper.REAL);
      sources.add(new ApiPoller(api, settings.apiModels(), bus, settings.pollInterval()));
    }
    return sources;
  }
}
