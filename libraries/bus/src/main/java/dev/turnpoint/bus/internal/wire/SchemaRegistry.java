package dev.turnpoint.bus.internal.wire;

import java.util.Optional;
import org.apache.avro.Schema;

/** Gives schemas their ids, and ids their schemas. */
public interface SchemaRegistry {
  /** The id under which a subject holds a schema, registering it if that is allowed. */
  int idOf(String subject, Schema schema);

  /** The schema with an id; empty if the registry says that it has none. */
  Optional<Schema> byId(int id);
}
