package dev.turnpoint.web.internal.view;

import java.util.Locale;

/** The public topics that can be followed. Their order is that of the offsets in a cursor. */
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
