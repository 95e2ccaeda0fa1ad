package dev.turnpoint.bus.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.schemas.ModelDefinition;
import dev.turnpoint.schemas.ProbabilityHistory;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.junit.jupiter.api.Test;

class CodecTest {
  private final InMemoryRegistry schemas = new InMemoryRegistry();
  private final Codec<ModelDefinition> models =
      new Codec<>(ModelDefinition.class, "models-value", schemas);
  private final Codec<ProbabilityHistory> histories =
      new Codec<>(ProbabilityHistory.class, "histories-value", schemas);

  @Test
  void writesAZeroByteThenTheSchemaIdThenAvro() {
    assertThat(HexFormat.of().formatHex(models.encode(new ModelDefinition("a", "bc"))))
        .isEqualTo("00" + "00000001" + "0261" + "046263");
  }

  @Test
  void keepsEveryBitOfADouble() throws Exception {
    List<Double> values = List.of(0.1, Math.PI, 1e-300, Double.NaN);
    ProbabilityHistory read =
        histories.decode(histories.encode(new ProbabilityHistory("2008-09", values, List.of())));
    assertThat(read.getFiltered()).containsExactlyElementsOf(values);
  }

  @Test
  void registersNoJavaHint() {
    assertThat(schemas.byId(models.register()).orElseThrow().toString())
        .doesNotContain("avro.java")
        .contains("\"type\":\"string\",\"doc\"");
  }

  @Test
  void readsARecordOfALaterSchemaWithAnAddedField() throws Exception {
    Schema later =
        SchemaBuilder.record(ModelDefinition.class.getName())
            .fields()
            .requiredString("name")
            .requiredInt("added")
            .requiredString("yaml")
            .endRecord();
    byte[] record = framed(schemas.idOf("models-value", later), "0261" + "0e" + "046263");
    assertThat(models.decode(record)).isEqualTo(new ModelDefinition("a", "bc"));
  }

  @Test
  void refusesBytesThatAreNotInTheWireFormat() {
    assertThatThrownBy(() -> models.decode("{\"name\":1}".getBytes()))
        .isInstanceOf(UndecodableException.class)
        .hasMessageContaining("wire format")
        .hasMessageContaining("models-value");
  }

  @Test
  void refusesAnUnknownSchemaId() {
    assertThatThrownBy(() -> models.decode(framed(99, "0261")))
        .isInstanceOf(UndecodableException.class)
        .hasMessageContaining("id 99");
  }

  @Test
  void refusesAnotherEventType() {
    byte[] history = histories.encode(new ProbabilityHistory("2008-09", List.of(), List.of()));
    assertThatThrownBy(() -> models.decode(history))
        .isInstanceOf(UndecodableException.class)
        .hasMessageContaining("ProbabilityHistory, not a ModelDefinition");
  }

  @Test
  void refusesARecordThatIsCutShortOrRunsOn() {
    for (String body : List.of("0261", "0261" + "046263" + "00")) {
      assertThatThrownBy(() -> models.decode(framed(models.register(), body)))
          .isInstanceOf(UndecodableException.class)
          .hasMessageContaining("not a valid ModelDefinition");
    }
  }

  @Test
  void refusesAClaimOfABillionValuesWithoutAllocatingThem() {
    assertThatThrownBy(() -> histories.decode(framed(histories.register(), "0261" + "80a8d6b907")))
        .isInstanceOf(UndecodableException.class);
  }

  private static byte[] framed(int id, String hexBody) {
    byte[] body = HexFormat.of().parseHex(hexBody);
    return ByteBuffer.allocate(5 + body.length).put((byte) 0).putInt(id).put(body).array();
  }
}
