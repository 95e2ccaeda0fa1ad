package dev.turnpoint.model;

/** A later version wrote the stored state. The service stops, so as not to overwrite it. */
public final class NewerFormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NewerFormatException(String what, int found, int newestKnown) {
    super(
        "%s has format version %d, and this Turnpoint reads up to version %d. Upgrade Turnpoint; nothing was changed."
            .formatted(what, found, newestKnown));
  }
}
