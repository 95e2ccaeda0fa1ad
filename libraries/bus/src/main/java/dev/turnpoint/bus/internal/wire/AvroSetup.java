package dev.turnpoint.bus.internal.wire;

import org.apache.avro.SystemLimitException;
import org.apache.avro.util.ClassSecurityValidator;

/** Avro's process-wide settings, which its builders need as much as its readers. */
public final class AvroSetup {
  private static final String MAX_ITEMS = "4000000";

  private static boolean done;

  private AvroSetup() {}

  /** Trusts our generated classes and bounds what a record may claim to hold. */
  public static synchronized void ensure() {
    if (done) {
      return;
    }
    done = true;
    // A few corrupt bytes can claim an array of billions; no record that Kafka takes holds one.
    System.setProperty(SystemLimitException.MAX_COLLECTION_LENGTH_PROPERTY, MAX_ITEMS);
    System.setProperty(SystemLimitException.MAX_STRING_LENGTH_PROPERTY, MAX_ITEMS);
    System.setProperty(SystemLimitException.MAX_BYTES_LENGTH_PROPERTY, MAX_ITEMS);
    ClassSecurityValidator.setGlobal(
        ClassSecurityValidator.composite(
            ClassSecurityValidator.getGlobal(),
            type -> type.getName().startsWith("dev.turnpoint.schemas.")));
  }
}
