package dev.turnpoint.model;

import java.util.Optional;

/** Holds each transformed value within the range that its series had in a reference window. */
public sealed interface Winsorising {
  /** A window of dates, as in the paper. It begins with the sample unless {@code from} is given. */
  record Window(Optional<Period> from, Period to) implements Winsorising {
    /** Checks the order. */
    public Window {
      Checks.require(
          from.map(first -> first.compareTo(to) <= 0).orElse(true),
          "The winsorise window ends before it begins. Swap from and to.");
    }
  }

  /**
   * A window without dates: for each value, all those at least {@code gap} periods older. Values
   * with under ten years of such history are left alone.
   */
  record Trailing(int gap) implements Winsorising {
    /** Checks the gap. */
    public Trailing {
      Checks.between("gap", gap, 1, 1200);
    }
  }
}
