package dev.turnpoint.delivery.internal;

import dev.turnpoint.bus.internal.Bus;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.time.Clock;

/** The delivery service, for the app to start. */
@Factory
@Requires(property = "turnpoint.services.delivery", value = "true")
final class DeliveryFactory {
  @Singleton
  DeliveryService delivery(Bus bus, MeterRegistry metrics) {
    return new DeliveryService(bus, metrics, Clock.systemUTC());
  }
}
