package dev.turnpoint.bus.internal.archive;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.releases.internal.Dataset;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** A pipeline's datasets by name, each read from the archive when it is first wanted. */
public final class ArchivedDatasets implements Function<String, Dataset> {
  private final Supplier<Bus> bus;
  private final Map<String, Dataset> datasets = new HashMap<>();

  public ArchivedDatasets(Supplier<Bus> bus) {
    this.bus = bus;
  }

  @Override
  public Dataset apply(String dataset) {
    return datasets.computeIfAbsent(dataset, this::read);
  }

  private Dataset read(String dataset) {
    try (ReleaseArchive archive = new ReleaseLog(bus.get()).archive(dataset)) {
      return archive.dataset();
    }
  }
}
