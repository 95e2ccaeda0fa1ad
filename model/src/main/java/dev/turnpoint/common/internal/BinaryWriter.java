package dev.turnpoint.common.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the big-endian fields of a stored format; {@link BinaryReader} reads them back. */
public final class BinaryWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  public BinaryWriter int8(int value) {
    out.write(value);
    return this;
  }

  public BinaryWriter int32(int value) {
    return raw(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  public BinaryWriter int64(long value) {
    return raw(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
  }

  public BinaryWriter flag(boolean value) {
    return int8(value ? 1 : 0);
  }

  /** The values alone, with no count. */
  public BinaryWriter doubles(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    return raw(bytes.array());
  }

  /** A 32-bit length, then the bytes. */
  public BinaryWriter bytes(byte[] value) {
    return int32(value.length).raw(value);
  }

  /** A 64-bit length, or -1 for null, then UTF-8. */
  public BinaryWriter text(@Nullable String value) {
    byte[] bytes = value == null ? new byte[0] : value.getBytes(UTF_8);
    return int64(value == null ? -1 : bytes.length).raw(bytes);
  }

  /** Text as {@link DataOutputStream#writeUTF} writes it. */
  public BinaryWriter utf(String value) {
    try {
      new DataOutputStream(out).writeUTF(value);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A 32-bit count, then the items. */
  public <T> BinaryWriter list(Collection<T> items, Consumer<T> item) {
    int32(items.size());
    items.forEach(item);
    return this;
  }

  public BinaryWriter raw(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  public byte[] done() {
    return out.toByteArray();
  }
}
