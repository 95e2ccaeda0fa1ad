package dev.turnpoint.model;

import dev.turnpoint.model.internal.realtime.ModelState;
import dev.turnpoint.model.internal.realtime.StateFormat;

/** A model's draws, chains and data after an update, from which the next continues. Immutable. */
public final class NowcastState {
  final ModelState contents;

  NowcastState(ModelState contents) {
    this.contents = contents;
  }

  /** This state as versioned bytes, from which it continues with identical results. */
  public byte[] toBytes() {
    return StateFormat.write(contents);
  }

  /**
   * Reads what {@link #toBytes} wrote, in this release or an earlier one.
   *
   * @throws NewerFormatException if a later release wrote it in a format that this one lacks
   * @throws InputException if the bytes are damaged
   */
  public static NowcastState fromBytes(byte[] bytes) {
    return new NowcastState(StateFormat.read(bytes));
  }
}
