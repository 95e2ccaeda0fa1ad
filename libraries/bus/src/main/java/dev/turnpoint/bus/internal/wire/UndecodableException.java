package dev.turnpoint.bus.internal.wire;

/** A record that will never decode, however often it is tried. The reader rejects or skips it. */
public final class UndecodableException extends Exception {
  private static final long serialVersionUID = 1L;

  UndecodableException(String message) {
    super(message);
  }

  UndecodableException(String message, Throwable cause) {
    super(message, cause);
  }
}
