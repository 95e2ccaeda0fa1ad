package dev.turnpoint.app.internal.pipeline;

import dev.turnpoint.bus.internal.service.Service;
import io.micronaut.health.HealthStatus;
import io.micronaut.management.health.indicator.HealthIndicator;
import io.micronaut.management.health.indicator.HealthResult;
import io.micronaut.management.health.indicator.annotation.Liveness;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Down once a service has failed for good. An outage of Kafka is no reason to restart. */
@Singleton
@Liveness
final class LivenessCheck implements HealthIndicator {
  private final List<Service> services;

  LivenessCheck(List<Service> services) {
    this.services = services;
  }

  @Override
  public Publisher<HealthResult> getResult() {
    List<String> failed = services.stream().filter(one -> !one.alive()).map(Service::name).toList();
    return Mono.just(
        HealthResult.builder("alive", failed.isEmpty() ? HealthStatus.UP : HealthStatus.DOWN)
            .details(Map.of("failed", failed))
            .build());
  }
}
