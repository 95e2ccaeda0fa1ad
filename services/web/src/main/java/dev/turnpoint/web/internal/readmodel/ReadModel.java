package dev.turnpoint.web.internal.readmodel;

import dev.turnpoint.alerts.internal.rule.RuleCatalog;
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
 * What this process knows of every model. It reads whole topics, so any server can answer for any
 * model. The Streams stores would hold only a share of them. The other beans of the web service
 * require this one.
 */
@Singleton
@Requires(property = "turnpoint.services.web", value = "true")
public final class ReadModel implements Service {
  private final ModelRegistry models;
  private final ResultStore results;
  private final EventTopics events;
  private final RuleCatalog rules;

  /** The three parts add their followers to this list. */
  private final List<TopicFollower<?>> followers = new ArrayList<>();

  ReadModel(Bus bus, LocalState state, MeterRegistry metrics) {
    models = new ModelRegistry(bus, followers);
    results = new ResultStore(bus, state.directory(), followers);
    events = new EventTopics(bus, results, followers);
    rules = new RuleCatalog(bus);
    Gauge.builder("turnpoint.http.subscribers", events.feed(), EventFeed::subscribers)
        .description("Open streams of server-sent events")
        .register(metrics);
  }

  public ModelRegistry models() {
    return models;
  }

  public ResultStore results() {
    return results;
  }

  public EventTopics events() {
    return events;
  }

  public RuleCatalog rules() {
    return rules;
  }

  @Override
  public String name() {
    return "view";
  }

  @Override
  public void start() {
    followers.forEach(TopicFollower::start);
  }

  @Override
  public boolean ready() {
    return followers.stream().allMatch(TopicFollower::caughtUp);
  }

  @Override
  public boolean alive() {
    return followers.stream().allMatch(TopicFollower::alive);
  }

  @Override
  public void close() {
    followers.forEach(TopicFollower::close);
    events.close();
    results.close();
    rules.close();
  }
}
