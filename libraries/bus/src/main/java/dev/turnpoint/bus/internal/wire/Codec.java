package dev.turnpoint.bus.internal.wire;

import dev.turnpoint.bus.internal.BusException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;

/**
 * One event type in the Confluent wire format: a zero byte, a big-endian schema id of four bytes,
 * then Avro binary. Safe for use by several threads.
 */
public final class Codec<T extends SpecificRecord> {
  private static final int HEADER_BYTES = 5;

  static {
    AvroSetup.ensure();
  }

  private final String subject;
  private final SchemaRegistry schemas;
  private final SpecificData data;
  private final Schema schema;
  private final DatumWriter<T> writer;
  private final Map<Integer, DatumReader<T>> readers = new ConcurrentHashMap<>();
  private volatile int id = -1;

  public Codec(Class<T> type, String subject, SchemaRegistry schemas) {
    this.subject = subject;
    this.schemas = schemas;
    data = SpecificData.getForClass(type);
    schema = data.getSchema(type);
    writer = new SpecificDatumWriter<>(schema, data);
  }

  /** The schema as the .avsc file has it: Java's string hint would change its identity. */
  public static Schema portable(Schema generated) {
    return new Schema.Parser()
        .parse(generated.toString().replace(",\"avro.java.string\":\"String\"", ""));
  }

  /** Fetches our schema's id. After that, our own records need no registry. */
  public int register() {
    if (id < 0) {
      int found = schemas.idOf(subject, portable(schema));
      readers.put(found, new SpecificDatumReader<>(schema, schema, data));
      id = found;
    }
    return id;
  }

  public byte[] encode(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(ByteBuffer.allocate(HEADER_BYTES).put((byte) 0).putInt(register()).array());
    BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
    try {
      writer.write(value, encoder);
      encoder.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Reads a record written with any version of the schema.
   *
   * @throws BusException if the registry is needed and does not answer; a later try may succeed
   */
  public T decode(byte[] bytes) throws UndecodableException {
    if (bytes.length < HEADER_BYTES || bytes[0] != 0) {
      throw new UndecodableException(
          "It is not in the Confluent wire format. Write it with an Avro serializer under the subject %s."
              .formatted(subject));
    }
    DatumReader<T> reader = reader(ByteBuffer.wrap(bytes).getInt(1));
    BinaryDecoder decoder =
        DecoderFactory.get().binaryDecoder(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES, null);
    try {
      T value = reader.read(null, decoder);
      if (!decoder.isEnd()) {
        throw new IOException("bytes follow its end");
      }
      return value;
    } catch (IOException | RuntimeException e) {
      throw new UndecodableException(
          "It is not a valid %s (%s). Write it with the schema of the subject %s."
              .formatted(schema.getName(), BusException.rootMessage(e), subject),
          e);
    }
  }

  private DatumReader<T> reader(int writerId) throws UndecodableException {
    DatumReader<T> known = readers.get(writerId);
    if (known != null) {
      return known;
    }
    Schema written = schemas.byId(writerId).orElse(null);
    if (written == null) {
      throw new UndecodableException(
          "The registry has no Avro schema with id %d. Write with the registry that the pipeline uses."
              .formatted(writerId));
    }
    if (!written.getName().equals(schema.getName())) {
      throw new UndecodableException(
          "It is a %s, not a %s. Write it with the schema of the subject %s."
              .formatted(written.getName(), schema.getName(), subject));
    }
    return readers.computeIfAbsent(
        writerId, key -> new SpecificDatumReader<>(written, schema, data));
  }
}
