package dev.turnpoint.web.internal;

import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;

/** What the controllers share. */
@Factory
@Requires(beans = ReadModel.class)
final class WebFactory {
  @Singleton
  @Bean(preDestroy = "close")
  RuleCatalog rules(Bus bus) {
    return new RuleCatalog(bus);
  }
}
