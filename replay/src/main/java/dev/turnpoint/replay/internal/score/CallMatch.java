package dev.turnpoint.replay.internal.score;

import dev.turnpoint.model.Chronology;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.ReferenceDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A model's call beside the chronology's turn.
 *
 * @param turn null for a call with no turn of its kind within a year
 * @param call null for a turn that was never called
 */
public record CallMatch(
    boolean peak, @Nullable ReferenceDate turn, @Nullable TurningPointCall call) {

  /**
   * Every call that the chronology covers, and every uncalled turn from {@code first} to before
   * {@code last}, in order.
   */
  public static List<CallMatch> of(
      List<TurningPointCall> calls, Chronology chronology, Period first, Period last) {
    List<CallMatch> matches = new ArrayList<>();
    for (TurningPointCall call : calls) {
      ReferenceDate turn = nearest(call, chronology);
      // A call is false only if the chronology covers the periods on both sides of it.
      boolean covered =
          turn == null
              ? chronology.covers(call.period()) && chronology.covers(call.period().plus(1))
              : chronology.covers(turn.month());
      if (covered) {
        matches.add(new CallMatch(call.peak(), turn, call));
      }
    }
    for (boolean peak : new boolean[] {true, false}) {
      for (ReferenceDate turn : turns(chronology, peak)) {
        Period period = turn.period(first.frequency());
        if (chronology.covers(turn.month())
            && period.since(first) >= 0
            && period.since(last) < 0
            && matches.stream().noneMatch(match -> turn.equals(match.turn))) {
          matches.add(new CallMatch(peak, turn, null));
        }
      }
    }
    matches.sort(Comparator.comparing(CallMatch::date));
    return matches;
  }

  private LocalDate date() {
    return (turn != null ? turn.month() : Objects.requireNonNull(call).period()).lastDay();
  }

  private static @Nullable ReferenceDate nearest(TurningPointCall call, Chronology chronology) {
    return turns(chronology, call.peak()).stream()
        .filter(turn -> gap(call, turn) <= call.period().frequency().periodsPerYear())
        .min(Comparator.comparingInt(turn -> gap(call, turn)))
        .orElse(null);
  }

  private static int gap(TurningPointCall call, ReferenceDate turn) {
    return Math.abs(call.period().since(turn.period(call.period().frequency())));
  }

  private static List<ReferenceDate> turns(Chronology chronology, boolean peak) {
    return chronology.recessions().stream()
        .map(recession -> peak ? recession.peak() : recession.trough())
        .filter(Objects::nonNull)
        .toList();
  }
}
