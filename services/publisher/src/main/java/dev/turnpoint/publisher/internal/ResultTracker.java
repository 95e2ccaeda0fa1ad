package dev.turnpoint.publisher.internal;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.publisher.internal.alert.AlertLifecycle;
import dev.turnpoint.publisher.internal.alert.RecentResults;
import dev.turnpoint.publisher.internal.alert.SettledResult;
import dev.turnpoint.releases.internal.Retractions;
import dev.turnpoint.schemas.AlertCause;
import dev.turnpoint.schemas.internal.AlertState;
import dev.turnpoint.schemas.internal.Retraction;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a model's turning points, alerts and gauges in step with the results that stand. */
final class ResultTracker {
  private final PublisherStores stores;
  private final PublisherOutput outputs;
  private final ResultGauges gauges;
  private final StreamsAlertStore alerts;
  private final AlertLifecycle lifecycle;

  ResultTracker(
      PublisherStores stores,
      PublisherOutput outputs,
      ResultGauges gauges,
      StreamsAlertStore alerts) {
    this.stores = stores;
    this.outputs = outputs;
    this.gauges = gauges;
    this.alerts = alerts;
    lifecycle = new AlertLifecycle(alerts);
  }

  /** Takes a settled update. */
  void settle(
      String model,
      SettledResult reading,
      TurningPointDiff.Calls calls,
      boolean redefinition,
      Instant now) {
    TurningPointDiff.Calls before = stores.calls.get(model);
    if (!calls.equals(before)) {
      TurningPointDiff.events(model, before, calls, reading)
          .forEach(event -> outputs.emit(Topics.TURNING_POINTS, model, event));
      stores.calls.put(model, calls);
    }
    AlertCause byData =
        reading.withdrawnReleaseId() == null ? AlertCause.RELEASE : AlertCause.WITHDRAWAL;
    judgeRules(
        model, alerts.readings(model).with(reading), redefinition ? AlertCause.MODEL : byData, now);
  }

  /** Where earlier results remain, the rules go back to them and the turns await the next fit. */
  void retract(String model, Retraction retraction, Instant now) {
    RecentResults all = alerts.readings(model);
    String withdrawnId = retraction.getWithdrawnReleaseId();
    RecentResults left =
        new RecentResults(Retractions.remaining(all.taken(), SettledResult::releaseId, retraction));
    if (left.equals(all)) {
      return;
    }
    left.newest()
        .ifPresentOrElse(
            newest ->
                judgeRules(
                    model, left.with(newest.correcting(withdrawnId)), AlertCause.WITHDRAWAL, now),
            () -> forget(model, all.newest().orElseThrow(), withdrawnId, now));
  }

  private void judgeRules(String model, RecentResults readings, AlertCause cause, Instant now) {
    stores.readings.put(model, readings);
    gauges.show(model, readings.newest().orElseThrow());
    watching(model).forEach(state -> lifecycle.observe(state, readings, cause, now));
  }

  private void forget(String model, SettledResult last, @Nullable String withdrawnId, Instant now) {
    TurningPointDiff.withdrawAll(model, stores.calls.delete(model), last, withdrawnId)
        .forEach(event -> outputs.emit(Topics.TURNING_POINTS, model, event));
    stores.readings.delete(model);
    gauges.forgetModel(model);
    watching(model).forEach(state -> lifecycle.loseModel(state, last, withdrawnId, now));
  }

  private List<AlertState> watching(String model) {
    return alerts.states(rule -> model.equals(rule.getModel()));
  }
}
