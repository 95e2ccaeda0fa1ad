package dev.turnpoint.releases.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.model.Series;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;

/** The first 96 bits of a SHA-256 over a release's content, in hexadecimal. */
public final class ContentId {
  private static final int BYTES = 12;

  private ContentId() {}

  public static String of(String header, List<Series> series) {
    MessageDigest digest = sha256();
    digest.update(header.getBytes(UTF_8));
    for (Series one : series.stream().sorted(Comparator.comparing(SeriesKey::of)).toList()) {
      String label = "\n" + one.name() + "\n" + one.first() + "\n" + one.transformCode().orElse(0);
      digest.update(label.getBytes(UTF_8));
      ByteBuffer values = ByteBuffer.allocate(Integer.BYTES + Long.BYTES * one.size());
      values.putInt(one.size());
      for (int t = 0; t < one.size(); t++) {
        values.putLong(Double.doubleToLongBits(one.at(t)));
      }
      digest.update(values.array());
    }
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime must offer SHA-256.", e);
    }
  }
}
