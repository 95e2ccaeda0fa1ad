package dev.turnpoint.bus.internal.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.avro.Schema;

/** Schemas in memory, numbered from 1 in order of arrival. Ids are global, as in Confluent's. */
public final class InMemoryRegistry implements SchemaRegistry {
  private final List<Schema> schemas = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  @Override
  public synchronized int idOf(String subject, Schema schema) {
    // Schema.equals ignores docs; a registry does not.
    String text = schema.toString();
    if (!texts.contains(text)) {
      texts.add(text);
      schemas.add(schema);
    }
    return texts.indexOf(text) + 1;
  }

  @Override
  public synchronized Optional<Schema> byId(int id) {
    return id >= 1 && id <= schemas.size() ? Optional.of(schemas.get(id - 1)) : Optional.empty();
  }
}
