package dev.turnpoint.common.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.NewerFormatException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads fields in the order in which a {@link BinaryWriter} wrote them. Bytes that are cut short,
 * or that hold an impossible length, throw {@link BufferUnderflowException}.
 */
public final class BinaryReader {
  private final ByteBuffer in;

  public BinaryReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
  }

  /**
   * Reads one of the model's formats, which begin with their version.
   *
   * @throws InputException if the bytes are damaged
   */
  public static <T> T read(byte[] bytes, String what, int version, Function<BinaryReader, T> body) {
    try {
      return body.apply(new BinaryReader(bytes).version(what, version));
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new InputException(what + " is damaged. Fit the model afresh.", e);
    }
  }

  /** Reads a 32-bit format version and refuses a newer one; {@code what} begins the message. */
  public BinaryReader version(String what, int newestKnown) {
    int found = int32();
    if (found > newestKnown) {
      throw new NewerFormatException(what, found, newestKnown);
    }
    return this;
  }

  public int int8() {
    return in.get();
  }

  public int int32() {
    return in.getInt();
  }

  public long int64() {
    return in.getLong();
  }

  public boolean flag() {
    return in.get() != 0;
  }

  public double real() {
    return in.getDouble();
  }

  public double[] doubles(long count) {
    double[] values = new double[fitting(count, Double.BYTES)];
    in.asDoubleBuffer().get(values);
    in.position(in.position() + values.length * Double.BYTES);
    return values;
  }

  public byte[] bytes() {
    return raw(int32());
  }

  public String text() {
    return new String(raw(int64()), UTF_8);
  }

  public @Nullable String optionalText() {
    long length = int64();
    return length < 0 ? null : new String(raw(length), UTF_8);
  }

  public String utf() {
    byte[] bytes = raw(Short.BYTES + in.duplicate().getChar());
    try {
      return new DataInputStream(new ByteArrayInputStream(bytes)).readUTF();
    } catch (IOException malformed) {
      throw new BufferUnderflowException();
    }
  }

  public <T> List<T> list(Supplier<T> item) {
    return Stream.generate(item).limit(count(1)).toList();
  }

  /** Reads a 32-bit count of items that take at least so many bytes each. */
  public int count(long minBytesEach) {
    return fitting(int32(), minBytesEach);
  }

  public byte[] raw(long length) {
    byte[] bytes = new byte[fitting(length, 1)];
    in.get(bytes);
    return bytes;
  }

  public boolean hasRemaining() {
    return in.hasRemaining();
  }

  /** Checked before allocating, as a damaged count may ask for gigabytes. */
  private int fitting(long count, long bytesEach) {
    if (count < 0 || count > in.remaining() / Math.max(1, bytesEach)) {
      throw new BufferUnderflowException();
    }
    return (int) count;
  }
}
