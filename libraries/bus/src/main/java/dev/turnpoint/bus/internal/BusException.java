package dev.turnpoint.bus.internal;

/** Kafka, the registry or the machine failed. The message names the cause and the remedy. */
public class BusException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BusException(String message) {
    super(message);
  }

  public BusException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The message of the innermost cause, which is where Kafka puts the reason. */
  public static String rootMessage(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root.getMessage() == null ? root.getClass().getSimpleName() : root.getMessage();
  }
}
