package dev.turnpoint.web.internal;

import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.bus.internal.Bus;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;

/** What the controllers share. */
@Factory
@Requires(property = "turnpoint.services.publisher", value = "true")
final class WebFactory {
  @Singleton
  @Bean(preDestroy = "close")
  RuleCatalog rules(Bus bus) {
    return new RuleCatalog(bus);
  }
}
