package dev.turnpoint.sampler.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.model.NewerFormatException;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class JobTest {
  /**
   * A job as commit f597813 queued it: the file "y", the release "r" and a series of two values.
   */
  private static final byte[] RELEASED =
      HexFormat.of()
          .parseHex(
              "00000000000000010000000000000001790000000000000001720000000000000007000000000000"
                  + "000173ffffffffffffffff0100000000000000090000000000000001000000000000000141000000"
                  + "0000000007323030382d3031000000000000000500000000000000023ff80000000000007ff80000"
                  + "00000000");

  @Test
  void aJobQueuedByTheFirstReleaseIsReadWhole() {
    Series series = Series.of("A", Period.month(2008, 1), 1.5, Double.NaN).withTransformCode(5);
    JobCause cause = new JobCause("r", Instant.ofEpochMilli(7), "s", null);

    Job job = Job.fromBytes(RELEASED);

    assertThat(job)
        .isEqualTo(new Job("y", cause, true, Instant.ofEpochMilli(9), List.of(series), false));
    assertThat(job.toBytes()).startsWith(RELEASED).hasSize(RELEASED.length + 1);
  }

  @Test
  void aNewerVersionIsRefused() {
    byte[] newer = ByteBuffer.wrap(RELEASED.clone()).putLong(2).array();

    assertThatThrownBy(() -> Job.fromBytes(newer))
        .isInstanceOf(NewerFormatException.class)
        .hasMessageContaining("format version 2");
  }
}
