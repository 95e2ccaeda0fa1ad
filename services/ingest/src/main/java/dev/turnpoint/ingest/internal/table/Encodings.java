package dev.turnpoint.ingest.internal.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;

/** Tells the Unicode encodings apart by a file's first bytes. */
final class Encodings {
  private Encodings() {}

  /** The encoding that a byte-order mark names. */
  static Optional<Charset> marked(byte[] start) {
    String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (mark.equals("fffe0000") || mark.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      return Optional.of(mark.startsWith("ff") ? UTF_16LE : UTF_16BE);
    }
    return mark.startsWith("efbbbf") ? Optional.of(UTF_8) : Optional.empty();
  }

  /** The Unicode encoding that fits the bytes; none for a code page. */
  static Optional<Charset> unmarked(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    // Digits and separators in UTF-16 leave every second byte zero.
    if (Math.abs(zeros[0] - zeros[1]) > start.length / 4) {
      return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }
    CharBuffer text = CharBuffer.allocate(start.length);
    boolean malformed = UTF_8.newDecoder().decode(ByteBuffer.wrap(start), text, false).isError();
    return malformed ? Optional.empty() : Optional.of(UTF_8);
  }
}
