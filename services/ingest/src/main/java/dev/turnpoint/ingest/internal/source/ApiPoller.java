package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.formats.ModelFile;
import dev.turnpoint.ingest.internal.fred.FetchHistory;
import dev.turnpoint.ingest.internal.fred.FredApi;
import dev.turnpoint.ingest.internal.fred.FredVintages;
import dev.turnpoint.model.ModelSpec;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps some models' series current from the FRED API, following changes to the models. */
final class ApiPoller implements Source {
  private static final Logger LOG = LoggerFactory.getLogger(ApiPoller.class);

  private final FredApi api;
  private final List<String> models;
  private final Bus bus;
  private final Duration interval;
  private final Map<String, FetchHistory> fetched = new HashMap<>();
  private final Set<String> seen = new HashSet<>();

  ApiPoller(FredApi api, List<String> models, Bus bus, Duration interval) {
    this.api = api;
    this.models = models;
    this.bus = bus;
    this.interval = interval;
  }

  @Override
  public String name() {
    return "fred-api";
  }

  @Override
  public Duration interval() {
    return interval;
  }

  @Override
  public void poll(ReleaseSink sink) {
    seriesByDataset()
        .forEach(
            (dataset, ids) -> {
              FetchHistory held =
                  fetched.computeIfAbsent(
                      dataset, name -> FetchHistory.in(new ReleaseLog(bus), name));
              new FredVintages(api, dataset, this::noteOnce)
                  .after(ids, held)
                  .forEach(release -> PolledReleases.publish(release, held, sink));
            });
  }

  private Map<String, Set<String>> seriesByDataset() {
    Map<String, String> running = new ModelCatalog(bus).all();
    Map<String, Set<String>> series = new LinkedHashMap<>();
    for (String name : models) {
      String yaml = running.get(name);
      if (yaml == null) {
        throw ModelCatalog.unknown(name, running.keySet());
      }
      ModelSpec model = ModelFile.parse(yaml, name);
      series
          .computeIfAbsent(model.dataset(), unused -> new LinkedHashSet<>())
          .addAll(model.seriesNames());
    }
    return series;
  }

  private void noteOnce(String note) {
    if (seen.add(note)) {
      LOG.warn(note);
    }
  }
}
