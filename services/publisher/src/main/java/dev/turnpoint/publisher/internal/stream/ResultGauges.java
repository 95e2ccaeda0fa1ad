package dev.turnpoint.publisher.internal.stream;

import dev.turnpoint.bus.internal.service.Gauges;
import dev.turnpoint.publisher.internal.alert.Reading;
import dev.turnpoint.schemas.internal.AlertState;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;

/**
 * The settled nowcasts and the alerts' states as metrics, in the process that runs the topology.
 */
final class ResultGauges {
  private final Gauges gauges;

  ResultGauges(MeterRegistry metrics) {
    gauges = new Gauges(metrics);
  }

  void show(String model, Reading reading) {
    Tags tags = Tags.of("model", model);
    gauges.set(
        "turnpoint.nowcast",
        "Probability of recession in the newest period",
        tags,
        reading.nowcast());
    gauges.set(
        "turnpoint.nowcast.observed.share",
        "Share of series observed in the newest period",
        tags,
        reading.observedShare());
    gauges.set(
        "turnpoint.nowcast.released.seconds",
        "Release time of the nowcast's data, in Unix seconds",
        tags,
        reading.releasedMillis() / 1e3);
  }

  void show(AlertState state) {
    Tags tags = Tags.of("rule", state.getRule().getName());
    gauges.set(
        "turnpoint.alert.raised", "1 while the alert is raised", tags, state.getRaised() ? 1 : 0);
    Long maxAge = state.getRule().getMaxAgeSeconds();
    gauges.set(
        "turnpoint.alert.current.until.seconds",
        "When the data behind the alert passes the rule's maximum age, in Unix seconds",
        tags,
        maxAge == null || state.getReleased() == null
            ? Double.POSITIVE_INFINITY
            : (double) (state.getReleased().getEpochSecond() + maxAge));
  }

  void forgetModel(String model) {
    gauges.remove(Tags.of("model", model));
  }

  void forgetRule(String rule) {
    gauges.remove(Tags.of("rule", rule));
  }

  void clear() {
    gauges.clear();
  }
}
