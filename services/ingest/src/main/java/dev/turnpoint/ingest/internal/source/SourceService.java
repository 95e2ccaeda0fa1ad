package dev.turnpoint.ingest.internal.source;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.bus.internal.service.Service;
import dev.turnpoint.model.InputException;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.Rejection;
import dev.turnpoint.schemas.RejectionStage;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs each source on a thread of its own. A failure is reported and retried. */
final class SourceService implements Service {
  private static final Logger LOG = LoggerFactory.getLogger(SourceService.class);

  private final List<Source> sources;
  private final Bus bus;
  private final MeterRegistry metrics;
  private final ScheduledExecutorService threads;
  private final List<Future<?>> running = new ArrayList<>();

  SourceService(List<Source> sources, Bus bus, MeterRegistry metrics) {
    this.sources = sources;
    this.bus = bus;
    this.metrics = metrics;
    threads =
        Executors.newScheduledThreadPool(
            sources.size(),
            task -> {
              Thread thread = new Thread(task, "turnpoint-source");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public String name() {
    return "ingest";
  }

  @Override
  public synchronized void start() {
    for (Source source : sources) {
      long interval = source.interval().toMillis();
      running.add(threads.scheduleWithFixedDelay(new Runner(source), 0, interval, MILLISECONDS));
    }
  }

  @Override
  public boolean ready() {
    return alive() && !threads.isShutdown();
  }

  /** Only an Error ends a source's schedule. */
  @Override
  public synchronized boolean alive() {
    return threads.isShutdown() || running.stream().noneMatch(Future::isDone);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    try {
      if (!threads.awaitTermination(2, SECONDS)) {
        LOG.debug("Left a download unfinished");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Runner implements Runnable, ReleaseSink {
    private final Source source;
    private final Counter releases;
    private final Counter failures;
    private final AtomicLong lastSuccess = new AtomicLong();
    private String lastFailure = "";

    Runner(Source source) {
      this.source = source;
      releases = metrics.counter("turnpoint.source.releases", "source", source.name());
      failures = metrics.counter("turnpoint.source.failures", "source", source.name());
      Gauge.builder("turnpoint.source.last.success.seconds", lastSuccess, AtomicLong::get)
          .description("When the source was last checked without a failure, in Unix time")
          .tag("source", source.name())
          .register(metrics);
    }

    @Override
    public void run() {
      try {
        source.poll(this);
        lastSuccess.set(Instant.now().getEpochSecond());
        lastFailure = "";
      } catch (RuntimeException e) {
        if (!threads.isShutdown()) {
          report(e);
        }
      }
    }

    /** A repeated failure is counted each time, but logged and published only once. */
    private void report(RuntimeException failure) {
      boolean explained = failure instanceof InputException || failure instanceof BusException;
      String reason = explained ? String.valueOf(failure.getMessage()) : failure.toString();
      if (reason.equals(lastFailure)) {
        failures.increment();
        return;
      }
      if (!explained) {
        LOG.error("{} failed unexpectedly", source.name(), failure);
      }
      try {
        reject(source.name(), reason);
        lastFailure = reason;
      } catch (BusException e) {
        LOG.warn("Could not record that failure: {}", e.getMessage());
      }
    }

    @Override
    public void publish(Release release) {
      new ReleaseLog(bus).publish(release);
      releases.increment();
      LOG.info(
          "{} published release {} of {}: {}, {}, {} series",
          source.name(),
          release.id(),
          release.dataset(),
          release.source(),
          release.date(),
          release.series().size());
    }

    @Override
    public void reject(String what, String reason) {
      failures.increment();
      metrics.counter("turnpoint.rejections", "stage", "ingest").increment();
      LOG.warn("{}: {}", source.name(), reason);
      bus.publish(
          Topics.REJECTED,
          what,
          Rejection.newBuilder()
              .setSource(what)
              .setStage(RejectionStage.INGEST)
              .setReason(reason)
              .build());
    }
  }
}
