package dev.turnpoint.model;

/** Stored state that a later version wrote. Going on would harm it, so the service stops. */
public final class NewerFormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NewerFormatException(String what, int found, int newestKnown) {
    super(
        "%s has format version %d, and this Turnpoint reads up to version %d. Upgrade Turnpoint; nothing was changed."
            .formatted(what, found, newestKnown));
  }
}
