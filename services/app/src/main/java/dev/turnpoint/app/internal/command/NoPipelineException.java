package dev.turnpoint.app.internal.command;

import dev.turnpoint.bus.internal.BusException;

/** Nothing listens where a pipeline was looked for, as opposed to one that answers and fails. */
public final class NoPipelineException extends BusException {
  private static final long serialVersionUID = 1L;

  NoPipelineException(String message) {
    super(message);
  }
}
