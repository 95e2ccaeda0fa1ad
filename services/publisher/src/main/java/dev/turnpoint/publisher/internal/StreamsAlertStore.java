package dev.turnpoint.publisher.internal;

import static java.util.Objects.requireNonNullElse;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.publisher.internal.alert.AlertStore;
import dev.turnpoint.publisher.internal.alert.RecentResults;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.AlertRule;
import dev.turnpoint.schemas.internal.AlertState;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the alerts in the topology's stores and writes their events to its sinks. */
final class StreamsAlertStore implements AlertStore {
  private static final Logger LOG = LoggerFactory.getLogger(StreamsAlertStore.class);

  private final PublisherStores stores;
  private final PublisherOutput output;
  private final ResultGauges gauges;

  StreamsAlertStore(PublisherStores stores, PublisherOutput output, ResultGauges gauges) {
    this.stores = stores;
    this.output = output;
    this.gauges = gauges;
  }

  /** The states of the matching rules, by name. */
  List<AlertState> states(Predicate<AlertRule> filter) {
    return PublisherStores.entries(stores.states).values().stream()
        .filter(state -> filter.test(state.getRule()))
        .toList();
  }

  @Override
  public @Nullable AlertState state(String rule) {
    return stores.states.get(rule);
  }

  @Override
  public RecentResults results(String model) {
    return requireNonNullElse(stores.results.get(model), RecentResults.NONE);
  }

  @Override
  public Optional<Instant> arrival(String dataset) {
    return Optional.ofNullable(stores.arrivals.get(dataset)).map(Instant::ofEpochMilli);
  }

  @Override
  public long nextNumber(String rule) {
    long number = requireNonNullElse(stores.numbers.get(rule), 0L) + 1;
    stores.numbers.put(rule, number);
    return number;
  }

  @Override
  public void emit(AlertEvent event) {
    LOG.info("Alert {} {}: {}", event.getRule(), event.getAction(), event.getMessage());
    output.emit(Topics.ALERTS, event.getRule(), event);
  }

  @Override
  public void save(AlertState state) {
    String rule = state.getRule().getName();
    stores.states.put(rule, state);
    output.emit(Topics.ALERT_STATES, rule, state);
    gauges.show(state);
  }

  @Override
  public void forget(String rule) {
    stores.states.delete(rule);
    output.emit(Topics.ALERT_STATES, rule, null);
    gauges.forgetRule(rule);
  }
}
