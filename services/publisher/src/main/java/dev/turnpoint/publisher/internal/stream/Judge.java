package dev.turnpoint.publisher.internal.stream;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.publisher.internal.alert.AlertLifecycle;
import dev.turnpoint.publisher.internal.alert.Reading;
import dev.turnpoint.publisher.internal.alert.Readings;
import dev.turnpoint.schemas.AlertCause;
import dev.turnpoint.schemas.internal.AlertState;
import dev.turnpoint.schemas.internal.Retraction;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a model's turning points, alerts and gauges in step with the results that stand. */
final class Judge {
  private final PublisherStores stores;
  private final Outputs outputs;
  private final ResultGauges gauges;
  private final StoredAlerts alerts;
  private final AlertLifecycle lifecycle;

  Judge(PublisherStores stores, Outputs outputs, ResultGauges gauges, StoredAlerts alerts) {
    this.stores = stores;
    this.outputs = outputs;
    this.gauges = gauges;
    this.alerts = alerts;
    lifecycle = new AlertLifecycle(alerts);
  }

  /** Takes a settled update. */
  void settle(String model, Reading reading, TurnDiff.Calls calls, Instant now) {
    TurnDiff.Calls before = stores.calls.get(model);
    if (!calls.equals(before)) {
      TurnDiff.events(model, before, calls, reading)
          .forEach(event -> outputs.emit(Topics.TURNING_POINTS, model, event));
      stores.calls.put(model, calls);
    }
    Readings earlier = alerts.readings(model);
    judgeRules(model, earlier.with(reading), cause(earlier, reading), now);
  }

  /** Where earlier results remain, the rules go back to them and the turns await the next fit. */
  void retract(String model, Retraction retraction, Instant now) {
    Readings all = alerts.readings(model);
    String withdrawnId = retraction.getWithdrawnReleaseId();
    Readings left = retraction.getEverything() ? Readings.NONE : all.before(withdrawnId);
    boolean corrected =
        all.newest().filter(last -> last.releaseId().equals(retraction.getReleaseId())).isPresent();
    if (corrected || left.equals(all)) {
      return;
    }
    left.newest()
        .ifPresentOrElse(
            newest ->
                judgeRules(
                    model, left.with(newest.correcting(withdrawnId)), AlertCause.WITHDRAWAL, now),
            () -> forget(model, all.newest().orElseThrow(), withdrawnId, now));
  }

  private static AlertCause cause(Readings earlier, Reading reading) {
    // Only a changed definition settles one release twice.
    if (earlier.newest().filter(last -> last.releaseId().equals(reading.releaseId())).isPresent()) {
      return AlertCause.MODEL;
    }
    return reading.withdrawnReleaseId() == null ? AlertCause.RELEASE : AlertCause.WITHDRAWAL;
  }

  private void judgeRules(String model, Readings readings, AlertCause cause, Instant now) {
    stores.readings.put(model, readings);
    gauges.show(model, readings.newest().orElseThrow());
    watching(model).forEach(state -> lifecycle.observe(state, readings, cause, now));
  }

  private void forget(String model, Reading last, @Nullable String withdrawnId, Instant now) {
    TurnDiff.withdrawAll(model, stores.calls.delete(model), last, withdrawnId)
        .forEach(event -> outputs.emit(Topics.TURNING_POINTS, model, event));
    stores.readings.delete(model);
    gauges.forgetModel(model);
    watching(model).forEach(state -> lifecycle.loseModel(state, last, withdrawnId, now));
  }

  private List<AlertState> watching(String model) {
    return alerts.states(rule -> model.equals(rule.getModel()));
  }
}
