package dev.turnpoint.publisher.internal;

import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.service.LocalState;
import dev.turnpoint.bus.internal.service.Service;
import dev.turnpoint.bus.internal.service.StreamsService;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;

/** The publisher service, for the app to start. */
@Factory
@Requires(property = "turnpoint.services.publisher", value = "true")
final class PublisherFactory {
  @Singleton
  Service topology(Bus bus, LocalState state, MeterRegistry metrics, PublisherSettings settings) {
    if (settings.live()) {
      try (RuleCatalog rules = new RuleCatalog(bus)) {
        rules.addDefaultOnce();
      }
    }
    return new StreamsService(
        "publisher",
        PublisherTopology.build(bus.topics(), metrics, settings.live()),
        bus.settings(),
        state,
        metrics);
  }
}
