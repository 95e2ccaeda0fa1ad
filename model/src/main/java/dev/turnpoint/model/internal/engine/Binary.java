package dev.turnpoint.model.internal.engine;

import dev.turnpoint.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * A stored form that begins with its version.
 *
 * @param what names it in messages
 */
public record Binary(String what, int version) {
  /** Writes what follows the version. */
  public interface Writer {
    void write(DataOutputStream out) throws IOException;
  }

  /** Reads what follows the version. */
  public interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  /** The version, then the body. */
  public byte[] write(Writer body) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(version);
      body.write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws NewerFormatException if a later version did
   * @throws InputException if the bytes are cut short
   */
  public <T> T read(byte[] bytes, Reader<T> body) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      int found = in.readInt();
      if (found > version) {
        throw new NewerFormatException("The stored " + what, found, version);
      }
      return body.read(in);
    } catch (IOException e) {
      throw new InputException("The stored " + what + " is damaged. Fit the model afresh.", e);
    }
  }

  /** Reads how many items follow, and refuses more than the remaining bytes could hold. */
  public static int count(DataInputStream in, long leastBytesEach) throws IOException {
    int count = in.readInt();
    if (count < 0 || count * leastBytesEach > in.available()) {
      throw new EOFException(count + " items do not fit the remaining bytes");
    }
    return count;
  }
}
