package dev.turnpoint.replay.internal;

import dev.turnpoint.formats.internal.data.ReleaseTime;
import dev.turnpoint.model.Period;
import dev.turnpoint.replay.internal.score.TurningPointCall;
import dev.turnpoint.schemas.TurningPointAction;
import dev.turnpoint.schemas.TurningPointEvent;
import dev.turnpoint.schemas.TurningPointKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Builds turning-point calls from their events, with two years of moves and withdrawals. */
final class TurningPointCalls {
  private TurningPointCalls() {}

  static List<TurningPointCall> of(List<TurningPointEvent> events) {
    List<TurningPointCall> calls = new ArrayList<>();
    for (TurningPointEvent event : events) {
      if (event.getHistorical()) {
        continue;
      }
      boolean peak = event.getKind() == TurningPointKind.PEAK;
      Period period = Period.parse(event.getPeriod());
      if (event.getAction() != TurningPointAction.CALLED) {
        Period before =
            Period.parse(Objects.requireNonNullElse(event.getPreviousPeriod(), event.getPeriod()));
        Period after = event.getAction() == TurningPointAction.MOVED ? period : null;
        calls.replaceAll(
            call ->
                call.peak() == peak && before.equals(call.finalPeriod())
                    ? call.movedTo(after)
                    : call);
      } else {
        calls.add(new TurningPointCall(peak, period, ReleaseTime.day(event.getReleased()), period));
      }
    }
    return calls;
  }
}
