package dev.turnpoint.app.internal.embedded;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.bus.internal.BusException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.avro.Schema;

/** The embedded registry's contents. A change is on disk before it is acknowledged. */
final class SubjectStore {
  /** The key of the level that holds for subjects without one of their own. */
  static final String GLOBAL = "";

  private static final ObjectMapper JSON = new ObjectMapper();

  /** One version of a subject, with the field names of Confluent's replies. */
  record SubjectVersion(String subject, int id, int version, String schema) {}

  /**
   * The file's form.
   *
   * @param schemas the schema with id n is at n - 1
   * @param subjects each subject's ids, by version
   */
  record Contents(
      List<String> schemas,
      Map<String, List<Integer>> subjects,
      Map<String, Compatibility> levels) {}

  private final Path file;
  private Contents contents;

  SubjectStore(Path file) {
    this.file = file;
    try {
      contents =
          Files.exists(file)
              ? JSON.readValue(file.toFile(), Contents.class)
              : new Contents(List.of(), Map.of(), Map.of(GLOBAL, Compatibility.BACKWARD));
    } catch (IOException e) {
      throw new BusException(
          "The schema registry's file %s cannot be read (%s). Restore it from a backup; the topics cannot be decoded without it."
              .formatted(file, BusException.rootMessage(e)),
          e);
    }
  }

  synchronized List<String> subjects() {
    return List.copyOf(contents.subjects().keySet());
  }

  synchronized String schema(int id) {
    if (id < 1 || id > contents.schemas().size()) {
      throw new RegistryException(RegistryException.NO_SCHEMA, "Schema " + id + " not found");
    }
    return contents.schemas().get(id - 1);
  }

  /** A subject's versions, oldest first. */
  synchronized List<SubjectVersion> versions(String subject) {
    List<SubjectVersion> versions = versionsOrNone(subject);
    if (versions.isEmpty()) {
      throw new RegistryException(
          RegistryException.NO_SUBJECT, "Subject '" + subject + "' not found.");
    }
    return versions;
  }

  synchronized SubjectVersion lookUp(String subject, Schema schema) {
    return find(versions(subject), schema)
        .orElseThrow(() -> new RegistryException(RegistryException.NO_SCHEMA, "Schema not found"));
  }

  /** Adds a version, unless the subject already has this schema. Ids are global. */
  synchronized SubjectVersion register(String subject, Schema schema) {
    List<SubjectVersion> earlier = versionsOrNone(subject);
    Optional<SubjectVersion> known = find(earlier, schema);
    if (known.isPresent()) {
      return known.get();
    }
    List<String> incompatibilities = incompatibilities(subject, schema, earlier);
    if (!incompatibilities.isEmpty()) {
      throw new RegistryException(
          RegistryException.INCOMPATIBLE,
          "The schema is incompatible with an earlier one of '"
              + subject
              + "': "
              + incompatibilities);
    }
    String text = schema.toString();
    change(
        next -> {
          if (!next.schemas().contains(text)) {
            next.schemas().add(text);
          }
          List<Integer> ids = new ArrayList<>(next.subjects().getOrDefault(subject, List.of()));
          ids.add(next.schemas().indexOf(text) + 1);
          next.subjects().put(subject, ids);
        });
    return lookUp(subject, schema);
  }

  synchronized List<String> incompatibilities(
      String subject, Schema schema, List<SubjectVersion> earlier) {
    Compatibility level = level(subject).or(() -> level(GLOBAL)).orElseThrow();
    return level.incompatibilities(
        schema, earlier.stream().map(old -> new Schema.Parser().parse(old.schema())).toList());
  }

  synchronized Optional<Compatibility> level(String subject) {
    return Optional.ofNullable(contents.levels().get(subject));
  }

  synchronized void setLevel(String subject, Compatibility level) {
    change(next -> next.levels().put(subject, level));
  }

  private List<SubjectVersion> versionsOrNone(String subject) {
    List<SubjectVersion> versions = new ArrayList<>();
    for (int id : contents.subjects().getOrDefault(subject, List.of())) {
      versions.add(new SubjectVersion(subject, id, versions.size() + 1, schema(id)));
    }
    return versions;
  }

  private static Optional<SubjectVersion> find(List<SubjectVersion> versions, Schema schema) {
    String text = schema.toString();
    return versions.stream().filter(version -> version.schema().equals(text)).findFirst();
  }

  private void change(Consumer<Contents> edit) {
    Contents next =
        new Contents(
            new ArrayList<>(contents.schemas()),
            new TreeMap<>(contents.subjects()),
            new TreeMap<>(contents.levels()));
    edit.accept(next);
    try {
      DurableFile.write(file, JSON.writeValueAsString(next));
    } catch (IOException e) {
      throw new RegistryException(
          RegistryException.STORE_FAILED, "Could not write " + file + ": " + e.getMessage());
    }
    contents = next;
  }
}
