package dev.turnpoint.bus.internal.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/** Gauges that come and go with what they describe, and with this process's turn at the work. */
public final class Gauges {
  private record Cell(Gauge gauge, AtomicReference<Double> value) {}

  private final MeterRegistry registry;
  private final Map<Tags, Map<String, Cell>> cells = new HashMap<>();

  public Gauges(MeterRegistry registry) {
    this.registry = registry;
  }

  public void set(String name, String description, Tags tags, double value) {
    cells
        .computeIfAbsent(tags, key -> new HashMap<>())
        .computeIfAbsent(name, key -> register(name, description, tags, value))
        .value()
        .set(value);
  }

  /** Removes the gauges that have exactly these tags. */
  public void remove(Tags tags) {
    Map<String, Cell> removed = cells.remove(tags);
    if (removed != null) {
      removed.values().forEach(cell -> registry.remove(cell.gauge()));
    }
  }

  public void clear() {
    List.copyOf(cells.keySet()).forEach(this::remove);
  }

  private Cell register(String name, String description, Tags tags, double first) {
    AtomicReference<Double> value = new AtomicReference<>(first);
    return new Cell(
        Gauge.builder(name, value::get).description(description).tags(tags).register(registry),
        value);
  }
}
