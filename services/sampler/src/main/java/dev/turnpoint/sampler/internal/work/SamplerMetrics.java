package dev.turnpoint.sampler.internal.work;

import dev.turnpoint.model.Diagnostics;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.internal.realtime.Update;
import dev.turnpoint.sampler.internal.state.Job;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells operators what the fits do, in the log and as metrics. */
final class SamplerMetrics {
  private static final Logger LOG = LoggerFactory.getLogger(SamplerMetrics.class);
  private static final Duration[] BUCKETS =
      List.of(50, 100, 250, 500, 1_000, 2_500, 10_000, 60_000).stream()
          .map(Duration::ofMillis)
          .toArray(Duration[]::new);

  private record Watched(AtomicReference<Diagnostics> latest, List<Gauge> gauges) {}

  private final MeterRegistry registry;
  private final AtomicLong waiting = new AtomicLong();
  private final Map<String, Watched> models = new ConcurrentHashMap<>();

  SamplerMetrics(MeterRegistry registry) {
    this.registry = registry;
    Gauge.builder("turnpoint.sampler.jobs", waiting, AtomicLong::get)
        .description("Releases that this process's models have yet to finish")
        .register(registry);
  }

  void addWaiting(long jobs) {
    waiting.addAndGet(jobs);
  }

  void updated(ModelSpec spec, Job job, Update update) {
    String kind = update.kind().name().toLowerCase(Locale.ROOT);
    String start = update.coldReason() == null ? "warm" : "cold";
    Duration latency = Duration.between(job.arrived(), Instant.now());
    Timer.builder("turnpoint.sampler.latency")
        .description("From the broker storing a release to the sampler having a result")
        .tags("update", kind, "start", start)
        .serviceLevelObjectives(BUCKETS)
        .register(registry)
        .record(latency);
    registry.counter("turnpoint.sampler.sweeps").increment(sweeps(spec, update));
    models
        .computeIfAbsent(spec.name(), name -> watch(name, update.diagnostics()))
        .latest()
        .set(update.diagnostics());
    LOG.info(
        "release={} model={}: {} ({}), P(recession in {}) = {}, after {} ms{}",
        job.cause().releaseId(),
        spec.name(),
        kind,
        start,
        update.period(),
        "%.3f".formatted(update.nowcast()),
        latency.toMillis(),
        update.diagnostics().converged() ? "" : ", not converged");
  }

  /** The sweeps of the estimation that was kept, burn-in included. */
  private static double sweeps(ModelSpec spec, Update update) {
    if (update.kind() == Update.Kind.FILTER) {
      return 0;
    }
    int burnIn =
        update.coldReason() == null ? spec.sampling().warmBurnIn() : spec.sampling().burnIn();
    return (double) update.diagnostics().chains() * (burnIn + update.diagnostics().draws());
  }

  /** Ends a model's gauges, once it is removed or another process runs it. */
  void forget(String model) {
    Watched watched = models.remove(model);
    if (watched != null) {
      watched.gauges().forEach(registry::remove);
    }
  }

  private Watched watch(String model, Diagnostics first) {
    AtomicReference<Diagnostics> latest = new AtomicReference<>(first);
    Map<String, ToDoubleFunction<Diagnostics>> readings =
        Map.of(
            "turnpoint.sampler.converged", found -> found.converged() ? 1 : 0,
            "turnpoint.sampler.rhat", Diagnostics::rhat,
            "turnpoint.sampler.effective.draws", Diagnostics::effectiveSampleSize);
    return new Watched(
        latest,
        readings.entrySet().stream()
            .map(
                reading ->
                    Gauge.builder(
                            reading.getKey(), () -> reading.getValue().applyAsDouble(latest.get()))
                        .tag("model", model)
                        .register(registry))
            .toList());
  }
}
