package dev.turnpoint.bus.internal;

import static org.apache.avro.SchemaCompatibility.checkReaderWriterCompatibility;
import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.bus.internal.wire.Codec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaContractTest {
  /** A folder for each released version, as 'turnpoint schemas' wrote it. Never edit one. */
  private static final Path RELEASED = Path.of("src/test/resources/released-schemas");

  static List<Topic<?>> topics() {
    return Topics.all();
  }

  static List<Path> releasedSchemas() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releasedSchemas")
  void everySchemaStaysFullyCompatibleWithItsReleasedForms(Path file) throws IOException {
    Schema released = new Schema.Parser().parse(file.toFile());
    Schema current =
        Topics.all().stream()
            .filter(topic -> file.endsWith(fileName(topic)))
            .findFirst()
            .orElseThrow(() -> new AssertionError("The topic of " + file + " is gone."))
            .schema();
    assertThat(checkReaderWriterCompatibility(current, released).getResult().getIncompatibilities())
        .isEmpty();
    assertThat(checkReaderWriterCompatibility(released, current).getResult().getIncompatibilities())
        .isEmpty();
  }

  @Test
  void everyTopicHasAReleasedForm() throws IOException {
    assertThat(releasedSchemas())
        .map(file -> file.getFileName().toString())
        .containsAll(Topics.all().stream().map(SchemaContractTest::fileName).toList());
  }

  @ParameterizedTest
  @MethodSource("topics")
  void everyFieldHasADoc(Topic<?> topic) {
    assertThat(fields(topic.schema())).allSatisfy(field -> assertThat(field.doc()).isNotBlank());
  }

  @Test
  void whatIsRegisteredIsTheShippedFile() throws IOException {
    for (Topic<?> topic : List.of(Topics.RELEASES, Topics.PROBABILITIES, Topics.ALERTS)) {
      try (InputStream file =
          topic.type().getResourceAsStream(topic.schema().getName() + ".avsc")) {
        assertThat(Codec.portable(topic.schema()))
            .hasToString(new Schema.Parser().parse(file).toString());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("topics")
  void aPublicEnumOfMoreThanTwoSymbolsCanGainAnother(Topic<?> topic) {
    assertThat(fields(topic.schema()).map(Schema.Field::schema))
        .filteredOn(type -> type.getType() == Schema.Type.ENUM && type.getEnumSymbols().size() > 2)
        .filteredOn(type -> !type.getNamespace().endsWith(".internal"))
        .allSatisfy(
            type -> assertThat(type.getEnumDefault()).as(type.getName()).isEqualTo("UNKNOWN"));
  }

  private static String fileName(Topic<?> topic) {
    return BusSettings.DEFAULT_PREFIX + topic.name() + "-value.avsc";
  }

  private static Stream<Schema.Field> fields(Schema schema) {
    return switch (schema.getType()) {
      case RECORD ->
          schema.getFields().stream()
              .flatMap(field -> Stream.concat(Stream.of(field), fields(field.schema())));
      case UNION -> schema.getTypes().stream().flatMap(SchemaContractTest::fields);
      case ARRAY -> fields(schema.getElementType());
      default -> Stream.empty();
    };
  }
}
