package dev.turnpoint.replay.internal;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.TopicReader;
import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.Receipt;
import dev.turnpoint.schemas.Rejection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Reads one model's outcome for each release from a pipeline's topics. It reads them from the
 * start, so it also finds the outcomes of an earlier run.
 */
final class OutcomeReader implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(50);

  private final String model;
  private final TopicReader<ProbabilityEvent> probabilities;
  private final TopicReader<ForecastEvent> forecasts;
  private final TopicReader<Receipt> receipts;
  private final TopicReader<Rejection> rejections;

  // By release id.
  private final Set<String> received = new HashSet<>();
  private final Map<String, ProbabilityEvent> settled = new HashMap<>();
  private final Map<String, String> problems = new HashMap<>();

  private final NavigableMap<Long, List<ForecastEvent>> forecastParts = new TreeMap<>();

  OutcomeReader(Bus bus, String model) {
    this.model = model;
    probabilities = bus.reader(Topics.PROBABILITIES);
    forecasts = bus.reader(Topics.FORECASTS);
    receipts = bus.reader(Topics.RECEIPTS);
    rejections = bus.reader(Topics.REJECTED);
    receipts.drain(this::onReceipt);
  }

  boolean wasReceived(Release release) {
    return received.contains(release.id());
  }

  /** Reads the events that have arrived, waiting briefly. */
  void poll() {
    probabilities.poll(POLL).forEach(this::onProbability);
    forecasts.poll(Duration.ZERO).forEach(this::onForecast);
    receipts.poll(Duration.ZERO).forEach(this::onReceipt);
    rejections.poll(Duration.ZERO).forEach(this::onRejection);
  }

  /** The step of a release, once its outcome is known. {@code later} were published after it. */
  Optional<ReplayStep> take(Release release, Collection<Release> later) {
    String id = release.id();
    ProbabilityEvent event = settled.remove(id);
    if (event != null) {
      ReleaseOutcome outcome = new ReleaseOutcome(id, release.date(), release.source(), event, "");
      return Optional.of(new ReplayStep(release, outcome, forecast(event.getSequence())));
    }
    // Results come in order, so a result for a later release means that this one was skipped.
    if (!problems.containsKey(id) && later.stream().anyMatch(r -> settled.containsKey(r.id()))) {
      receipts.drain(this::onReceipt);
      rejections.drain(this::onRejection);
      problems.putIfAbsent(id, "The model passed over it.");
    }
    return Optional.ofNullable(problems.remove(id))
        .map(problem -> new ReleaseOutcome(id, release.date(), release.source(), null, problem))
        .map(outcome -> new ReplayStep(release, outcome, List.of()));
  }

  /** A result's forecast, which is already in the log: one transaction writes both. */
  private List<ForecastEvent> forecast(long sequence) {
    List<ForecastEvent> parts = forecastParts.getOrDefault(sequence, List.of());
    if (parts.isEmpty() || parts.size() < parts.get(0).getParts()) {
      forecasts.drain(this::onForecast);
      parts = forecastParts.getOrDefault(sequence, List.of());
    }
    forecastParts.headMap(sequence, true).clear();
    return parts;
  }

  private void onProbability(Entry<ProbabilityEvent> entry) {
    ProbabilityEvent event = entry.value();
    if (event != null && event.getSettled() && event.getModel().equals(model)) {
      settled.putIfAbsent(event.getReleaseId(), event);
    }
  }

  private void onForecast(Entry<ForecastEvent> entry) {
    ForecastEvent part = entry.value();
    if (part != null && part.getModel().equals(model)) {
      forecastParts.computeIfAbsent(part.getSequence(), unused -> new ArrayList<>()).add(part);
    }
  }

  private void onReceipt(Entry<Receipt> entry) {
    Receipt receipt = entry.value();
    if (receipt != null && received.add(receipt.getReleaseId()) && receipt.getModels() == 0) {
      problems.putIfAbsent(
          receipt.getReleaseId(),
          switch (receipt.getOutcome()) {
            case APPLIED -> "It changes none of the model's series.";
            case LATE -> "Newer values were already held.";
            case DUPLICATE, REFUSED, UNKNOWN -> "The sampler did not accept it.";
          });
    }
  }

  private void onRejection(Entry<Rejection> entry) {
    Rejection rejection = entry.value();
    if (rejection != null
        && rejection.getReleaseId() != null
        && (rejection.getModel() == null || rejection.getModel().equals(model))) {
      problems.put(rejection.getReleaseId(), rejection.getReason());
    }
  }

  @Override
  public void close() {
    List.of(probabilities, forecasts, receipts, rejections).forEach(TopicReader::close);
  }
}
