package dev.turnpoint.app.internal.pipeline;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.service.Service;
import io.micronaut.health.HealthStatus;
import io.micronaut.management.health.indicator.HealthIndicator;
import io.micronaut.management.health.indicator.HealthResult;
import io.micronaut.management.health.indicator.annotation.Readiness;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Up while every service is at work and Kafka answers; Streams alone does not notice an outage. */
@Singleton
@Readiness
final class ReadinessCheck implements HealthIndicator {
  private static final int BROKER_TIMEOUT_MS = 3_000;

  private final List<Service> services;
  private final Bus bus;

  ReadinessCheck(List<Service> services, Bus bus) {
    this.services = services;
    this.bus = bus;
  }

  @Override
  public Publisher<HealthResult> getResult() {
    DescribeClusterOptions options = new DescribeClusterOptions().timeoutMs(BROKER_TIMEOUT_MS);
    return Mono.fromCompletionStage(
            bus.admin().describeCluster(options).clusterId().toCompletionStage())
        .map(id -> true)
        .onErrorReturn(false)
        .map(this::result);
  }

  private HealthResult result(boolean brokerAnswers) {
    Map<String, Boolean> ready = new TreeMap<>(Map.of("kafka", brokerAnswers));
    services.forEach(service -> ready.put(service.name(), service.ready()));
    HealthStatus status = ready.containsValue(false) ? HealthStatus.DOWN : HealthStatus.UP;
    return HealthResult.builder("ready", status).details(ready).build();
  }
}
