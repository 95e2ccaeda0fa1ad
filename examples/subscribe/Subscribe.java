import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** java -cp 'lib/*' Subscribe.java BROKER REGISTRY */
public class Subscribe {
  private static final Map<Integer, Schema> SCHEMAS = new HashMap<>();

  public static void main(String[] args) throws Exception {
    Map<String, Object> settings =
        Map.ofEntries(
            Map.entry("bootstrap.servers", args[0]),
            Map.entry("group.id", UUID.randomUUID().toString()),
            Map.entry("isolation.level", "read_committed"),
            Map.entry("auto.offset.reset", "earliest"));
    try (var consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
      consumer.subscribe(List.of("turnpoint.probabilities"));
      while (true) {
        for (var record : consumer.poll(Duration.ofSeconds(1))) {
          GenericRecord event = decode(record.value(), args[1]);
          String nowcast = String.format(Locale.ROOT, "%.3f", event.get("nowcast"));
          System.out.printf(
              "%s %s %s %s%n", record.key(), event.get("period"), event.get("update"), nowcast);
        }
      }
    }
  }

  /** A value is a zero byte, its schema's id in four bytes, then Avro. */
  private static GenericRecord decode(byte[] value, String registry) throws Exception {
    int id = ByteBuffer.wrap(value).getInt(1);
    if (!SCHEMAS.containsKey(id)) {
      try (InputStream json = URI.create(registry + "/schemas/ids/" + id).toURL().openStream()) {
        String text = new ObjectMapper().readTree(json).get("schema").asText();
        SCHEMAS.put(id, new Schema.Parser().parse(text));
      }
    }
    var decoder = DecoderFactory.get().binaryDecoder(value, 5, value.length - 5, null);
    return new GenericDatumReader<GenericRecord>(SCHEMAS.get(id)).read(null, decoder);
  }
}
