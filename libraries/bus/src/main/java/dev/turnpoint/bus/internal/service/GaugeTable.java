package dev.turnpoint.bus.internal.service;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/** One {@link MultiGauge} for each column of a table whose rows come and go, such as the models. */
public final class GaugeTable<T> {
  private final MeterRegistry registry;
  private final Map<Tags, T> rows = new ConcurrentHashMap<>();
  private final Map<MultiGauge, ToDoubleFunction<T>> columns = new HashMap<>();

  public GaugeTable(MeterRegistry registry) {
    this.registry = registry;
  }

  public GaugeTable<T> column(String name, String description, ToDoubleFunction<T> value) {
    columns.put(MultiGauge.builder(name).description(description).register(registry), value);
    return this;
  }

  public synchronized void put(Tags tags, T row) {
    if (rows.put(tags, row) == null) {
      registerRows();
    }
  }

  public synchronized void remove(Tags tags) {
    if (rows.remove(tags) != null) {
      registerRows();
    }
  }

  public synchronized void clear() {
    rows.clear();
    registerRows();
  }

  /** Each gauge reads the map when it is scraped, so only a new or removed row comes here. */
  private void registerRows() {
    columns.forEach(
        (gauge, value) ->
            gauge.register(
                rows.keySet().stream()
                    .<MultiGauge.Row<?>>map(
                        tags -> MultiGauge.Row.of(tags, () -> read(tags, value)))
                    .toList()));
  }

  private double read(Tags tags, ToDoubleFunction<T> value) {
    T row = rows.get(tags);
    return row == null ? Double.NaN : value.applyAsDouble(row);
  }
}
