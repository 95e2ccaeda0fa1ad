package dev.turnpoint.web.internal.response;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;

/** A response that can also be written as CSV. A route that returns one takes "format". */
public interface Tabular {
  List<?> items();

  /** The names of the rows' JSON fields, in order. They are known even if there are no rows. */
  List<String> columns();

  static List<String> columnsOf(Class<? extends Record> row) {
    return Arrays.stream(row.getRecordComponents())
        .filter(field -> !field.getAccessor().isAnnotationPresent(JsonIgnore.class))
        .map(RecordComponent::getName)
        .toList();
  }

  static List<String> columnsOf(Schema row) {
    return row.getFields().stream().map(Schema.Field::name).toList();
  }
}
