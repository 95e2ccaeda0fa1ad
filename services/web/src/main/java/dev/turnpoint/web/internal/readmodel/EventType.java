package dev.turnpoint.web.internal.readmodel;

import java.util.Locale;

/** The public topics that can be followed. {@link EventOffsets} has them in this order. */
public enum EventType {
  PROBABILITY,
  FORECAST,
  TURNING_POINT,
  ALERT;

  /** The name that subscribers see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
