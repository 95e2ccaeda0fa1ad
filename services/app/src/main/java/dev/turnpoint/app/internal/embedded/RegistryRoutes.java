package dev.turnpoint.app.internal.embedded;

import com.fasterxml.jackson.databind.JsonNode;
import dev.turnpoint.app.internal.embedded.SubjectStore.SubjectVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;

/** The routes of Confluent's Schema Registry that serializers and build tools call. */
final class RegistryRoutes {
  private final SubjectStore store;

  RegistryRoutes(SubjectStore store) {
    this.store = store;
  }

  /** The reply to a request, to be written as JSON. */
  Object answer(String method, List<String> path, JsonNode body) {
    // Every route alternates fixed words and values, but for two that begin with two words.
    int firstValue = !path.isEmpty() && path.get(0).matches("schemas|compatibility") ? 2 : 1;
    StringBuilder route = new StringBuilder(method).append(' ');
    List<String> values = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      boolean isValue = i >= firstValue && (i - firstValue) % 2 == 0;
      route.append('/').append(isValue ? "*" : path.get(i));
      if (isValue) {
        values.add(path.get(i));
      }
    }
    String name = values.isEmpty() ? SubjectStore.GLOBAL : values.get(0);
    return switch (route.toString()) {
      case "GET " -> Map.of();
      case "GET /schemas/types" -> List.of("AVRO");
      case "GET /schemas/ids/*" -> Map.of("schema", store.schema(number(name)));
      case "GET /subjects" -> store.subjects();
      case "POST /subjects/*" -> store.lookUp(name, schema(body));
      case "GET /subjects/*/versions" ->
          store.versions(name).stream().map(SubjectVersion::version).toList();
      case "POST /subjects/*/versions" -> store.register(name, schema(body));
      case "GET /subjects/*/versions/*" -> version(name, values.get(1));
      case "POST /compatibility/subjects/*/versions" -> check(name, body, store.versions(name));
      case "POST /compatibility/subjects/*/versions/*" ->
          check(name, body, List.of(version(name, values.get(1))));
      case "GET /config", "GET /config/*" -> level(name);
      case "PUT /config", "PUT /config/*" -> setLevel(name, body);
      default -> throw new RegistryException(RegistryException.NOT_FOUND, "HTTP 404 Not Found");
    };
  }

  private SubjectVersion version(String subject, String text) {
    List<SubjectVersion> versions = store.versions(subject);
    int number = text.equals("latest") || text.equals("-1") ? versions.size() : number(text);
    if (number < 1) {
      throw new RegistryException(
          RegistryException.INVALID_VERSION, "A version is a number from 1, or 'latest'.");
    }
    if (number > versions.size()) {
      throw new RegistryException(RegistryException.NO_VERSION, "Version " + text + " not found.");
    }
    return versions.get(number - 1);
  }

  private Object check(String subject, JsonNode body, List<SubjectVersion> against) {
    List<String> incompatibilities = store.incompatibilities(subject, schema(body), against);
    return Map.of("is_compatible", incompatibilities.isEmpty(), "messages", incompatibilities);
  }

  private Object level(String subject) {
    return Map.of(
        "compatibilityLevel",
        store
            .level(subject)
            .orElseThrow(
                () ->
                    new RegistryException(
                        RegistryException.NO_SUBJECT_LEVEL,
                        "Subject '" + subject + "' has no compatibility level of its own.")));
  }

  private Object setLevel(String subject, JsonNode body) {
    Compatibility level = Compatibility.parse(body.path("compatibility").asText());
    store.setLevel(subject, level);
    return Map.of("compatibility", level);
  }

  private static int number(String text) {
    return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
  }

  private static Schema schema(JsonNode body) {
    if (!body.path("schemaType").asText("AVRO").equals("AVRO")
        || !body.path("references").isEmpty()) {
      throw new RegistryException(
          RegistryException.INVALID_SCHEMA,
          "The embedded registry holds Avro schemas without references only.");
    }
    try {
      return new Schema.Parser().parse(body.path("schema").asText());
    } catch (AvroRuntimeException | NullPointerException e) {
      // Avro reports a name that it cannot resolve with a NullPointerException.
      throw new RegistryException(
          RegistryException.INVALID_SCHEMA, "Invalid schema: " + e.getMessage());
    }
  }
}
