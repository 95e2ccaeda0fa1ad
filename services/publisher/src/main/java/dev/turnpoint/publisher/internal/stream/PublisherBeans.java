package dev.turnpoint.publisher.internal.stream;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.service.LocalState;
import dev.turnpoint.bus.internal.service.Service;
import dev.turnpoint.bus.internal.service.StreamsService;
import dev.turnpoint.publisher.internal.alert.AlertRules;
import dev.turnpoint.publisher.internal.delivery.DeliveryService;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The publisher's services, for the app to start. */
@Factory
@Requires(property = "turnpoint.services.publisher", value = "true")
final class PublisherBeans {
  @Singleton
  @Bean(preDestroy = "close")
  AlertRules rules(Bus bus) {
    return new AlertRules(bus);
  }

  @Singleton
  @Named("publisher")
  Service topology(
      Bus bus,
      AlertRules rules,
      LocalState state,
      MeterRegistry metrics,
      @Value("${turnpoint.live:true}") boolean live) {
    if (live) {
      rules.addDefaultOnce();
    }
    return new StreamsService(
        "publisher",
        PublisherTopology.build(bus.wiring(), metrics, live),
        bus.settings(),
        state,
        metrics);
  }

  @Singleton
  @Named("delivery")
  @Requires(property = "turnpoint.live", notEquals = "false")
  DeliveryService delivery(Bus bus, MeterRegistry metrics) {
    return new DeliveryService(bus, metrics, Clock.systemUTC());
  }
}
