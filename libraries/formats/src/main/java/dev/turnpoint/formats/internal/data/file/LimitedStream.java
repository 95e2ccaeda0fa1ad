package dev.turnpoint.formats.internal.data.file;

import dev.turnpoint.formats.internal.data.Limit;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream that throws as soon as more bytes have been read than a limit allows. */
public final class LimitedStream extends FilterInputStream {
  private final Limit limit;
  private final String source;
  private long count;

  public LimitedStream(InputStream in, Limit limit, String source) {
    super(in);
    this.limit = limit;
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    add(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    add(Math.max(read, 0));
    return read;
  }

  private void add(int bytes) {
    count += bytes;
    limit.check(count, source);
  }
}
