package dev.turnpoint.web.internal.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.avro.Schema;

/** Describes Avro records in JSON Schema, in the form that {@code EventJson} gives them. */
record AvroJsonSchemas(ObjectNode components) {

  /** Puts a record, and those within it, under their own names. Enums are written in place. */
  void define(Schema record) {
    ObjectNode object = components.putObject(record.getName());
    object.put("type", "object").put("description", record.getDoc());
    ArrayNode required = object.putArray("required");
    ObjectNode properties = object.putObject("properties");
    for (Schema.Field field : record.getFields()) {
      required.add(field.name());
      describe(field.schema(), properties.putObject(field.name())).put("description", field.doc());
    }
  }

  private ObjectNode describe(Schema schema, ObjectNode into) {
    switch (schema.getType()) {
      case RECORD -> {
        define(schema);
        into.put("$ref", "#/components/schemas/" + schema.getName());
      }
      case UNION -> {
        ArrayNode choices = into.putArray("anyOf");
        schema.getTypes().forEach(choice -> describe(choice, choices.addObject()));
      }
      case ARRAY -> describe(schema.getElementType(), into.put("type", "array").putObject("items"));
      case ENUM -> {
        components.remove(schema.getName());
        schema.getEnumSymbols().forEach(into.put("type", "string").putArray("enum")::add);
      }
      case INT, LONG -> {
        if (schema.getLogicalType() == null) {
          into.put("type", "integer");
        } else {
          into.put("type", "string").put("format", "date-time");
        }
      }
      // NaN is written as null.
      case DOUBLE -> into.putArray("type").add("number").add("null");
      case STRING, BOOLEAN, NULL -> into.put("type", schema.getType().getName());
      default -> throw new IllegalStateException("No JSON form is defined for " + schema);
    }
    return into;
  }
}
