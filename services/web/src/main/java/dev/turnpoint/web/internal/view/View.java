package dev.turnpoint.web.internal.view;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.service.LocalState;
import dev.turnpoint.bus.internal.service.Service;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/**
 * What this process knows of every model. It reads the topics whole, and not the Streams stores of
 * which it has only a share, so that any publisher can answer for any model.
 */
@Singleton
@Requires(property = "turnpoint.services.publisher", value = "true")
@Requires(property = "turnpoint.live", notEquals = "false")
public final class View implements Service {
  private final Models models;
  private final Results results;
  private final Events events;
  private final List<Tail<?>> tails = new ArrayList<>();

  View(Bus bus, LocalState state, MeterRegistry metrics) {
    models = new Models(bus);
    results = new Results(bus, state.directory());
    events = new Events(bus, results);
    tails.addAll(results.tails());
    tails.addAll(models.tails());
    tails.addAll(events.tails());
    Gauge.builder("turnpoint.http.subscribers", events.feed(), EventFeed::subscribers)
        .description("Open streams of server-sent events")
        .register(metrics);
  }

  public Models models() {
    return models;
  }

  public Results results() {
    return results;
  }

  public Events events() {
    return events;
  }

  @Override
  public String name() {
    return "view";
  }

  @Override
  public void start() {
    tails.forEach(Tail::start);
  }

  @Override
  public boolean ready() {
    return tails.stream().allMatch(Tail::caughtUp);
  }

  @Override
  public boolean alive() {
    return tails.stream().allMatch(Tail::alive);
  }

  @Override
  public void close() {
    tails.forEach(Tail::close);
    events.close();
    results.close();
  }
}
