package dev.turnpoint.web.internal.readmodel;

import dev.turnpoint.model.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A subscriber's position: the next offset to read in each event topic. Offsets are the same for
 * every process, so a subscriber can resume at any server.
 */
@SuppressWarnings("EnumOrdinal") // The order is part of EventType's contract.
public record EventOffsets(List<Long> offsets) {
  private static final int TYPES = EventType.values().length;

  /** Before every event. */
  public static final EventOffsets START = new EventOffsets(Collections.nCopies(TYPES, 0L));

  /** Reads the form that {@link #toString} writes. */
  public static EventOffsets parse(String text) {
    if (!text.matches("\\d{1,18}(-\\d{1,18}){" + (TYPES - 1) + "}")) {
      throw new InputException(
          "'" + text + "' is not an event id. Send the last id received, unchanged.");
    }
    return new EventOffsets(Arrays.stream(text.split("-")).map(Long::valueOf).toList());
  }

  long offset(EventType type) {
    return offsets.get(type.ordinal());
  }

  EventOffsets with(EventType type, long offset) {
    List<Long> moved = new ArrayList<>(offsets);
    moved.set(type.ordinal(), offset);
    return new EventOffsets(List.copyOf(moved));
  }

  @Override
  public String toString() {
    return offsets.stream().map(String::valueOf).collect(Collectors.joining("-"));
  }
}
