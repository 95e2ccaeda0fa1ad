package dev.turnpoint.app.internal.embedded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** Confluent's compatibility levels, on Avro's own checker. */
enum Compatibility {
  NONE,
  BACKWARD,
  BACKWARD_TRANSITIVE,
  FORWARD,
  FORWARD_TRANSITIVE,
  FULL,
  FULL_TRANSITIVE;

  static Compatibility parse(String text) {
    return Arrays.stream(values())
        .filter(level -> level.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new RegistryException(
                    RegistryException.INVALID_LEVEL,
                    "Invalid compatibility level. Use one of " + Arrays.toString(values())));
  }

  /** Why a schema may not follow the earlier ones, oldest first; empty if it may. */
  List<String> incompatibilities(Schema candidate, List<Schema> earlier) {
    int first = name().endsWith("TRANSITIVE") ? 0 : Math.max(0, earlier.size() - 1);
    List<String> incompatibilities = new ArrayList<>();
    for (Schema old : earlier.subList(first, earlier.size())) {
      if (name().startsWith("BACKWARD") || name().startsWith("FULL")) {
        incompatibilities.addAll(whyUnreadable(candidate, old));
      }
      if (name().startsWith("FORWARD") || name().startsWith("FULL")) {
        incompatibilities.addAll(whyUnreadable(old, candidate));
      }
    }
    return incompatibilities;
  }

  private static List<String> whyUnreadable(Schema reader, Schema writer) {
    return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
        .getResult()
        .getIncompatibilities()
        .stream()
        .map(fault -> fault.getType() + " at " + fault.getLocation() + ": " + fault.getMessage())
        .toList();
  }
}
