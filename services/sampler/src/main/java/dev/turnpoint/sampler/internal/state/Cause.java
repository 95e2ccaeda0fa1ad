package dev.turnpoint.sampler.internal.state;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The release behind an update.
 *
 * @param asOf the time of the newest release in the dataset
 * @param withdrawnId set when the release is the withdrawal of another
 */
public record Cause(String releaseId, Instant asOf, String source, @Nullable String withdrawnId) {
  public static Cause read(Bytes.Reader in) {
    return new Cause(in.text(), in.time(), in.text(), in.optionalText());
  }

  public Bytes.Writer write(Bytes.Writer out) {
    return out.text(releaseId).time(asOf).text(source).text(withdrawnId);
  }
}
