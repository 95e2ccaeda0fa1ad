package dev.turnpoint.web.internal.response;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.turnpoint.formats.internal.output.EventJson;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.function.Function;
import org.apache.avro.generic.IndexedRecord;

/** Writes records like events: every field is present, and NaN and the infinities are null. */
@Singleton
final class ApiJacksonModule extends SimpleModule {
  private static final long serialVersionUID = 1L;

  /** Micronaut's default leaves out nulls and empty lists, which its health reports rely on. */
  @JsonInclude(JsonInclude.Include.ALWAYS)
  private interface EveryField {}

  ApiJacksonModule() {
    setMixInAnnotation(Record.class, EveryField.class);
    addSerializer(IndexedRecord.class, serializer(EventJson::of));
    addSerializer(Instant.class, ToStringSerializer.instance);
    JsonSerializer<Double> finiteOrNull =
        serializer(x -> Double.isFinite(x) ? DoubleNode.valueOf(x) : NullNode.instance);
    addSerializer(Double.class, finiteOrNull);
    addSerializer(double.class, finiteOrNull);
  }

  private static <T> JsonSerializer<T> serializer(Function<T, JsonNode> toJson) {
    return new JsonSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator out, SerializerProvider provider)
          throws IOException {
        toJson.apply(value).serialize(out, provider);
      }
    };
  }
}
