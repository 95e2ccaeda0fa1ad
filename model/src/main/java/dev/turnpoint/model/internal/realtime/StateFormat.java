package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Diagnostics;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.internal.engine.Binary;
import dev.turnpoint.model.internal.engine.ChainStates;
import dev.turnpoint.model.internal.engine.Draws;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The stored form of a {@link NowcastState}. A change to it needs a new version. */
final class StateFormat {
  private static final Binary FORMAT = new Binary("model state", 1);
  private static final int NO_CODE = 0;

  private StateFormat() {}

  static byte[] write(NowcastState state) {
    return FORMAT.write(
        out -> {
          out.writeUTF(state.fingerprint);
          out.writeInt(state.data.size());
          for (Series series : state.data) {
            writeSeries(out, series);
          }
          writePeriod(out, state.period);
          out.writeDouble(state.nowcast);
          writeFitted(out, state.fitted);
          out.writeInt(state.releasesSinceFit);
        });
  }

  static NowcastState read(byte[] bytes) {
    return FORMAT.read(
        bytes,
        in ->
            new NowcastState(
                in.readUTF(),
                readList(in, StateFormat::readSeries),
                readPeriod(in),
                in.readDouble(),
                readFitted(in),
                in.readInt()));
  }

  private static void writeFitted(DataOutputStream out, Fitted fitted) throws IOException {
    writePeriod(out, fitted.period());
    writeBytes(out, fitted.draws().toBytes());
    out.writeInt(fitted.weights().size());
    for (double weight : fitted.weights()) {
      out.writeDouble(weight);
    }
    writeBytes(out, fitted.chains().toBytes());
    Diagnostics diagnostics = fitted.diagnostics();
    out.writeDouble(diagnostics.rhat());
    out.writeDouble(diagnostics.effectiveSampleSize());
    out.writeDouble(diagnostics.pathDisagreement());
    out.writeInt(diagnostics.chains());
    out.writeInt(diagnostics.draws());
    out.writeInt(fitted.warnings().size());
    for (String warning : fitted.warnings()) {
      out.writeUTF(warning);
    }
  }

  private static Fitted readFitted(DataInputStream in) throws IOException {
    return new Fitted(
        readPeriod(in),
        Draws.fromBytes(readBytes(in)),
        readList(in, DataInputStream::readDouble),
        ChainStates.fromBytes(readBytes(in)),
        new Diagnostics(
            in.readDouble(), in.readDouble(), in.readDouble(), in.readInt(), in.readInt()),
        readList(in, from -> from.readUTF()));
  }

  private static void writeSeries(DataOutputStream out, Series series) throws IOException {
    out.writeUTF(series.name());
    writePeriod(out, series.first());
    out.writeByte(series.transformCode().orElse(NO_CODE));
    byte[] values = new byte[series.size() * Double.BYTES];
    ByteBuffer.wrap(values).asDoubleBuffer().put(series.values());
    writeBytes(out, values);
  }

  private static Series readSeries(DataInputStream in) throws IOException {
    String name = in.readUTF();
    Period first = readPeriod(in);
    int code = in.readByte();
    byte[] bytes = readBytes(in);
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    Series series = Series.of(name, first, values);
    return code == NO_CODE ? series : series.withTransformCode(code);
  }

  private static void writePeriod(DataOutputStream out, Period period) throws IOException {
    out.writeBoolean(period.frequency() == Frequency.MONTHLY);
    out.writeInt(period.index());
  }

  private static Period readPeriod(DataInputStream in) throws IOException {
    return new Period(in.readBoolean() ? Frequency.MONTHLY : Frequency.QUARTERLY, in.readInt());
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInputStream in) throws IOException {
    byte[] bytes = new byte[Binary.count(in, 1)];
    in.readFully(bytes);
    return bytes;
  }

  private static <T> List<T> readList(DataInputStream in, Binary.Reader<T> item)
      throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = Binary.count(in, 1); left > 0; left--) {
      items.add(item.read(in));
    }
    return List.copyOf(items);
  }
}
