package dev.turnpoint.sampler.internal.state;

import dev.turnpoint.common.internal.BinaryReader;
import dev.turnpoint.common.internal.BinaryWriter;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The release behind an update.
 *
 * @param asOf the time of the newest release in the dataset
 * @param withdrawnId set when the release is the withdrawal of another
 */
public record JobCause(
    String releaseId, Instant asOf, String source, @Nullable String withdrawnId) {
  public static JobCause read(BinaryReader in) {
    return new JobCause(in.text(), Instant.ofEpochMilli(in.int64()), in.text(), in.optionalText());
  }

  public BinaryWriter write(BinaryWriter out) {
    return out.text(releaseId).int64(asOf.toEpochMilli()).text(source).text(withdrawnId);
  }
}
