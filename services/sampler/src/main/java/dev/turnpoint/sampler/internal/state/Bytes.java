package dev.turnpoint.sampler.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.internal.engine.NewerFormatException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sampler's private binary form: a version, then big-endian fields. No outside reader needs it,
 * so it has no subject in the registry, and doubles are copied in bulk.
 */
public final class Bytes {
  private static final int VERSION = 1;

  private Bytes() {}

  /** Writes one value. */
  public static final class Writer {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public Writer() {
      number(VERSION);
    }

    public Writer number(long value) {
      out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
      return this;
    }

    public Writer flag(boolean value) {
      out.write(value ? 1 : 0);
      return this;
    }

    public Writer time(Instant value) {
      return number(value.toEpochMilli());
    }

    public Writer text(@Nullable String value) {
      byte[] bytes = value == null ? new byte[0] : value.getBytes(UTF_8);
      number(value == null ? -1 : bytes.length);
      out.writeBytes(bytes);
      return this;
    }

    public Writer series(Series series) {
      text(series.name()).text(series.first().toString());
      number(series.transformCode().orElse(0)).number(series.size());
      ByteBuffer values = ByteBuffer.allocate(Double.BYTES * series.size());
      values.asDoubleBuffer().put(series.values());
      out.writeBytes(values.array());
      return this;
    }

    public byte[] done() {
      return out.toByteArray();
    }
  }

  /** Reads the fields of one value in the order in which they were written. */
  public static final class Reader {
    private final ByteBuffer in;

    public Reader(byte[] bytes) {
      in = ByteBuffer.wrap(bytes);
      int version = count();
      if (version > VERSION) {
        throw new NewerFormatException("The sampler's stored state", version, VERSION);
      }
    }

    public long number() {
      return in.getLong();
    }

    public int count() {
      return Math.toIntExact(number());
    }

    public boolean flag() {
      return in.get() != 0;
    }

    public Instant time() {
      return Instant.ofEpochMilli(number());
    }

    public String text() {
      return Objects.requireNonNull(optionalText());
    }

    public @Nullable String optionalText() {
      int length = count();
      if (length < 0) {
        return null;
      }
      byte[] bytes = new byte[length];
      in.get(bytes);
      return new String(bytes, UTF_8);
    }

    public Series series() {
      String name = text();
      Period first = Period.parse(text());
      int code = count();
      double[] values = new double[count()];
      in.asDoubleBuffer().get(values);
      in.position(in.position() + Double.BYTES * values.length);
      Series series = Series.of(name, first, values);
      return code == 0 ? series : series.withTransformCode(code);
    }
  }
}
