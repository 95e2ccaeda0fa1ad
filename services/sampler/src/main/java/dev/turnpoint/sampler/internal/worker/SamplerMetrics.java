package dev.turnpoint.sampler.internal.worker;

import dev.turnpoint.bus.internal.service.GaugeTable;
import dev.turnpoint.model.Diagnostics;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Update;
import dev.turnpoint.sampler.internal.state.Job;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells operators what the fits do, in the log and as metrics. */
final class SamplerMetrics {
  private static final Logger LOG = LoggerFactory.getLogger(SamplerMetrics.class);
  private static final Duration[] BUCKETS =
      List.of(50, 100, 250, 500, 1_000, 2_500, 10_000, 60_000).stream()
          .map(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final MeterRegistry registry;
  private final AtomicLong waiting = new AtomicLong();
  private final GaugeTable<Diagnostics> models;

  SamplerMetrics(MeterRegistry registry) {
    this.registry = registry;
    models =
        new GaugeTable<Diagnostics>(registry)
            .column(
                "turnpoint.sampler.converged",
                "1 if the chains converged",
                it -> it.converged() ? 1 : 0)
            .column("turnpoint.sampler.rhat", "The largest R-hat", Diagnostics::rhat)
            .column(
                "turnpoint.sampler.effective.draws",
                "The smallest effective sample size",
                Diagnostics::effectiveSampleSize);
    Gauge.builder("turnpoint.sampler.jobs", waiting, AtomicLong::get)
        .description("Releases that this process's models have yet to finish")
        .register(registry);
  }

  void addWaiting(long jobs) {
    waiting.addAndGet(jobs);
  }

  void updated(ModelSpec spec, Job job, Update update) {
    String kind = update.kind().name().toLowerCase(Locale.ROOT);
    String start = update.coldReason().isEmpty() ? "warm" : "cold";
    Duration latency = Duration.between(job.arrived(), Instant.now());
    Timer.builder("turnpoint.sampler.latency")
        .description("From the broker storing a release to the sampler having a result")
        .tags("update", kind, "start", start)
        .serviceLevelObjectives(BUCKETS)
        .register(registry)
        .record(latency);
    registry.counter("turnpoint.sampler.sweeps").increment(sweeps(spec, update));
    models.put(Tags.of("model", spec.name()), update.fit().diagnostics());
    LOG.info(
        "release={} model={}: {} ({}), P(recession in {}) = {}, after {} ms{}",
        job.cause().releaseId(),
        spec.name(),
        kind,
        start,
        update.period(),
        "%.3f".formatted(update.nowcast()),
        latency.toMillis(),
        update.fit().diagnostics().converged() ? "" : ", not converged");
  }

  /** The sweeps of the estimation that was kept, burn-in included. */
  private static double sweeps(ModelSpec spec, Update update) {
    if (update.kind() == Update.Kind.FILTER) {
      return 0;
    }
    int burnIn =
        update.coldReason().isEmpty() ? spec.sampling().warmBurnIn() : spec.sampling().burnIn();
    return (double) update.fit().diagnostics().chains()
        * (burnIn + update.fit().diagnostics().draws());
  }

  /** Ends a model's gauges, once it is removed or another process runs it. */
  void forget(String model) {
    models.remove(Tags.of("model", model));
  }
}
