package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.util.List;

/** All that a model carries from one release to the next. Immutable. */
public final class NowcastState {
  /** Tells whether the model's definition is still the one that made this state. */
  final String fingerprint;

  /** The series as last held, against which the next release shows what is new or revised. */
  final List<Series> data;

  final Period period;
  final double nowcast;
  final Fitted fitted;
  final int releasesSinceFit;

  NowcastState(
      String fingerprint,
      List<Series> data,
      Period period,
      double nowcast,
      Fitted fitted,
      int releasesSinceFit) {
    this.fingerprint = fingerprint;
    this.data = List.copyOf(data);
    this.period = period;
    this.nowcast = nowcast;
    this.fitted = fitted;
    this.releasesSinceFit = releasesSinceFit;
  }

  /** This state as versioned bytes, from which it continues with identical results. */
  public byte[] toBytes() {
    return StateFormat.write(this);
  }

  /**
   * Reads what {@link #toBytes} wrote.
   *
   * @throws dev.turnpoint.model.internal.engine.NewerFormatException if a later version did
   * @throws dev.turnpoint.model.InputException if the bytes are damaged
   */
  public static NowcastState fromBytes(byte[] bytes) {
    return StateFormat.read(bytes);
  }
}
