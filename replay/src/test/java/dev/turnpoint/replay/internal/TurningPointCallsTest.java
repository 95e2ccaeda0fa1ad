package dev.turnpoint.replay.internal;

import static dev.turnpoint.schemas.TurningPointAction.CALLED;
import static dev.turnpoint.schemas.TurningPointAction.MOVED;
import static dev.turnpoint.schemas.TurningPointAction.WITHDRAWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.turnpoint.schemas.TurningPointAction;
import dev.turnpoint.schemas.TurningPointEvent;
import dev.turnpoint.schemas.TurningPointKind;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurningPointCallsTest {
  @Test
  void aCallKeepsItsFirstDateAndFollowsRevisionsWhileItIsNews() {
    TurningPointEvent old = peak(CALLED, "1990-07", null);
    old.setHistorical(true);
    TurningPointEvent yearsLater = peak(WITHDRAWN, "2007-12", null);
    yearsLater.setHistorical(true);
    List<TurningPointEvent> events =
        List.of(
            old,
            peak(CALLED, "2003-01", null),
            peak(WITHDRAWN, "2003-01", null),
            peak(CALLED, "2008-05", null),
            peak(MOVED, "2008-02", "2008-05"),
            peak(MOVED, "2007-12", "2008-02"),
            yearsLater);
    assertThat(TurningPointCalls.of(events))
        .extracting(call -> call.period().toString(), call -> String.valueOf(call.finalPeriod()))
        .containsExactly(tuple("2003-01", "null"), tuple("2008-05", "2007-12"));
  }

  private static TurningPointEvent peak(TurningPointAction action, String period, String before) {
    TurningPointEvent event = new TurningPointEvent();
    event.setKind(TurningPointKind.PEAK);
    event.setAction(action);
    event.setPeriod(period);
    event.setPreviousPeriod(before);
    event.setReleased(Instant.EPOCH);
    return event;
  }
}
