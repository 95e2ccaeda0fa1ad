package dev.turnpoint.publisher.internal.alert;

import static dev.turnpoint.schemas.AlertAction.CLEARED;
import static dev.turnpoint.schemas.AlertAction.RAISED;

import dev.turnpoint.alerts.internal.rule.AlertEvents;
import dev.turnpoint.alerts.internal.rule.DurationText;
import dev.turnpoint.model.Period;
import dev.turnpoint.schemas.AlertCause;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.AlertRule;
import dev.turnpoint.schemas.AlertWatch;
import dev.turnpoint.schemas.internal.AlertState;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides when alerts are raised and cleared. An alert is clear or raised, begins clear, and each
 * event flips it. Times come in as arguments, and decide only for staleness rules.
 */
public final class AlertLifecycle {
  private static final Set<AlertCause> BY_DATA = Set.of(AlertCause.RELEASE, AlertCause.GAP);

  private final AlertStore log;

  public AlertLifecycle(AlertStore log) {
    this.log = log;
  }

  /**
   * Takes a new or changed rule, which is judged at once. Giving the same rule again changes
   * nothing, and a raised alert stays raised if the changed rule would raise it too.
   */
  public void define(AlertRule rule, Instant now) {
    AlertState old = log.state(rule.getName());
    if (old != null && sameCondition(old.getRule(), rule)) {
      log.save(AlertState.newBuilder(old).setRule(rule).build());
      return;
    }
    AlertState.Builder state = AlertState.newBuilder().setRule(rule).setRaised(false);
    Optional<AlertEvent.Builder> raise =
        rule.getWatch() == AlertWatch.STALENESS ? startSilence(state, now) : startWatching(state);
    if (old != null && old.getRaised()) {
      if (raise.isPresent() && sameSubject(old.getRule(), rule)) {
        log.save(
            state
                .setRaised(true)
                .setLastEvent(old.getLastEvent())
                .setLastEventTime(old.getLastEventTime())
                .build());
        return;
      }
      flip(state, ended(old.getRule(), now, "The rule was changed."), now);
    }
    raise.ifPresentOrElse(event -> flip(state, event, now), () -> log.save(state.build()));
  }

  /** Removes a rule, clearing its alert if it is raised. */
  public void remove(String name, Instant now) {
    AlertState old = log.state(name);
    if (old == null) {
      return;
    }
    if (old.getRaised()) {
      announce(ended(old.getRule(), now, "The rule was removed."));
    }
    log.forget(name);
  }

  /** Judges a probability rule after its model's newest reading was added, for a {@code cause}. */
  public void observe(AlertState old, RecentResults readings, AlertCause cause, Instant now) {
    AlertRule rule = old.getRule();
    SettledResult newest = readings.newest().orElseThrow();
    AlertState.Builder state = showing(AlertState.newBuilder(old), newest);
    boolean correction = cause == AlertCause.WITHDRAWAL;
    boolean before = old.getRaised();
    if (before && RecentResults.isGap(old.getPeriod(), newest.period())) {
      String why = "The data leapt from %s, so the rule starts afresh.".formatted(old.getPeriod());
      flip(state, newest.event(rule, CLEARED, AlertCause.GAP, why), now);
      before = false;
    }
    boolean raised = before;
    if (correction && undoes(newest, state.getLastEvent())) {
      raised = readings.raisedSince(Period.parse(state.getLastEvent().getPeriod()), rule, !before);
    } else if (correction || newest.obstacle(rule) == null) {
      raised = readings.raised(rule, before);
    }
    if (raised == before) {
      log.save(state.build());
      return;
    }
    String remark =
        switch (cause) {
          case WITHDRAWAL -> "This corrects the alert after a release was withdrawn.";
          case MODEL -> "The model was redefined.";
          default -> "";
        };
    flip(state, newest.event(rule, raised ? RAISED : CLEARED, cause, remark), now);
  }

  /**
   * Tells a probability rule that its model has no result left.
   *
   * @param last the model's last reading
   * @param withdrawnId null if the model was removed
   */
  public void loseModel(
      AlertState old, SettledResult last, @Nullable String withdrawnId, Instant now) {
    AlertState.Builder state =
        AlertState.newBuilder(old)
            .setProbability(null)
            .setPeriod(null)
            .setReleased(null)
            .setNote(null);
    if (!old.getRaised()) {
      log.save(state.build());
      return;
    }
    AlertRule rule = old.getRule();
    AlertCause cause = withdrawnId == null ? AlertCause.MODEL : AlertCause.WITHDRAWAL;
    String message =
        withdrawnId == null
            ? "The model %s was removed.".formatted(rule.getModel())
            : "A release was withdrawn, and %s has no result without it."
                .formatted(rule.getModel());
    flip(
        state,
        AlertEvents.plain(rule, CLEARED, cause, last.released(), message)
            .setDataset(last.dataset())
            .setWithdrawnReleaseId(withdrawnId)
            .setPseudoRealTime(last.pseudoRealTime()),
        now);
  }

  /** Tells a staleness rule that a release of its dataset has arrived. */
  public void arrive(AlertState old, Instant arrival, Instant now) {
    AlertRule rule = old.getRule();
    AlertState.Builder state = AlertState.newBuilder(old).setReleased(arrival);
    if (old.getRaised() && silence(rule, arrival, now).isEmpty()) {
      String message = "A release of " + rule.getDataset() + " has arrived.";
      flip(state, AlertEvents.plain(rule, CLEARED, AlertCause.RELEASE, now, message), now);
    } else {
      log.save(state.build());
    }
  }

  /** Raises a staleness rule whose time has run out. */
  public void tick(AlertState old, Instant now) {
    if (!old.getRaised()) {
      silence(old.getRule(), old.getReleased(), now)
          .ifPresent(event -> flip(AlertState.newBuilder(old), event, now));
    }
  }

  private Optional<AlertEvent.Builder> startSilence(AlertState.Builder state, Instant now) {
    AlertRule rule = state.getRule();
    Instant since = log.arrival(rule.getDataset()).orElse(now);
    state.setReleased(since);
    return silence(rule, since, now);
  }

  private Optional<AlertEvent.Builder> startWatching(AlertState.Builder state) {
    AlertRule rule = state.getRule();
    RecentResults readings = log.readings(rule.getModel());
    readings.newest().ifPresent(newest -> showing(state, newest));
    String remark = "This already held when the rule was given.";
    return readings
        .newestFor(rule)
        .filter(reading -> readings.raise(rule))
        .map(reading -> reading.event(rule, RAISED, AlertCause.RULE, remark));
  }

  private static Optional<AlertEvent.Builder> silence(AlertRule rule, Instant since, Instant now) {
    if (now.isBefore(since.plusSeconds(rule.getStaleAfterSeconds()))) {
      return Optional.empty();
    }
    String message =
        "No release of %s has arrived since %s; the rule allows %s."
            .formatted(
                rule.getDataset(),
                since.truncatedTo(ChronoUnit.SECONDS),
                DurationText.text(rule.getStaleAfterSeconds()));
    return Optional.of(AlertEvents.plain(rule, RAISED, AlertCause.SILENCE, now, message));
  }

  private AlertEvent.Builder ended(AlertRule rule, Instant now, String why) {
    return Optional.ofNullable(rule.getModel())
        .flatMap(model -> log.readings(model).newest())
        .map(reading -> reading.event(rule, CLEARED, AlertCause.RULE, why))
        .orElseGet(() -> AlertEvents.plain(rule, CLEARED, AlertCause.RULE, now, why));
  }

  /** Whether a correction takes away the data on which the last event rested. */
  private static boolean undoes(SettledResult correction, @Nullable AlertEvent last) {
    if (last == null || (last.getAction() == CLEARED && !BY_DATA.contains(last.getCause()))) {
      return false;
    }
    LocalDate newest = Period.parse(correction.period()).lastDay();
    return last.getReleaseId().equals(correction.withdrawnReleaseId())
        || Period.parse(last.getPeriod()).firstDay().isAfter(newest);
  }

  private static AlertState.Builder showing(AlertState.Builder state, SettledResult reading) {
    return state
        .setProbability(reading.watchedBy(state.getRule()))
        .setPeriod(reading.period())
        .setReleased(reading.released())
        .setNote(reading.obstacle(state.getRule()));
  }

  private void flip(AlertState.Builder state, AlertEvent.Builder draft, Instant now) {
    AlertEvent event = announce(draft);
    log.save(
        state
            .setRaised(event.getAction() == RAISED)
            .setLastEvent(event)
            .setLastEventTime(now)
            .build());
  }

  private AlertEvent announce(AlertEvent.Builder draft) {
    AlertEvent event = AlertEvents.identified(draft, log.nextNumber(draft.getRule()));
    log.announce(event);
    return event;
  }

  private static boolean sameCondition(AlertRule a, AlertRule b) {
    return AlertRule.newBuilder(a).setMaxAgeSeconds(b.getMaxAgeSeconds()).build().equals(b);
  }

  private static boolean sameSubject(AlertRule a, AlertRule b) {
    return Objects.equals(a.getModel(), b.getModel())
        && Objects.equals(a.getHorizon(), b.getHorizon())
        && Objects.equals(a.getDataset(), b.getDataset());
  }
}
