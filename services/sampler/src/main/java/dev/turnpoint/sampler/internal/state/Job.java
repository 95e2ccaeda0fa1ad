package dev.turnpoint.sampler.internal.state;

import dev.turnpoint.model.Series;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * One model's work for one release. With the model's stored chains it decides the result.
 *
 * @param yaml the model's file
 * @param data all the model's series as the dataset now holds them
 * @param arrived when the broker stored the release; for the latency metric only
 */
public record Job(
    String yaml, Cause cause, boolean pseudoRealTime, Instant arrived, List<Series> data) {

  public static Job fromBytes(byte[] bytes) {
    Bytes.Reader in = new Bytes.Reader(bytes);
    return new Job(in.text(), Cause.read(in), in.flag(), in.time(), readData(in));
  }

  private static List<Series> readData(Bytes.Reader in) {
    List<Series> data = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      data.add(in.series());
    }
    return data;
  }

  public byte[] toBytes() {
    Bytes.Writer out = cause.write(new Bytes.Writer().text(yaml));
    out.flag(pseudoRealTime).time(arrived).number(data.size());
    data.forEach(out::series);
    return out.done();
  }
}
