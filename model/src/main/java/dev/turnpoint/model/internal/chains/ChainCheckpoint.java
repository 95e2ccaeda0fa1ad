package dev.turnpoint.model.internal.chains;

import dev.turnpoint.common.internal.BinaryReader;
import dev.turnpoint.common.internal.BinaryWriter;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.internal.gibbs.ChainState;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.Arrays;
import java.util.Optional;

/**
 * Each chain's last path and next seed. Parameters are not kept, because a few sweeps redraw them
 * from the path. So a checkpoint stays valid when the panel grows, is revised, or gains or loses
 * series. Immutable.
 */
public final class ChainCheckpoint {
  private static final int VERSION = 1;

  private final Period first;
  private final int[][] paths;
  private final long[] seeds;

  /** The paths are [chain][period], from the period {@code first}. The arrays are not copied. */
  ChainCheckpoint(Period first, int[][] paths, long[] seeds) {
    this.first = first;
    this.paths = paths;
    this.seeds = seeds;
  }

  int chains() {
    return paths.length;
  }

  long seed(int chain) {
    return seeds[chain];
  }

  /**
   * A chain's path over another panel. Periods after it are unassigned and those before it are in
   * the top regime. Empty if it would leave a regime without a period.
   */
  Optional<int[]> path(int chain, Panel panel, ModelDimensions dims) {
    int[] saved = paths[chain];
    if (first.frequency() != panel.first().frequency()
        || Arrays.stream(saved).anyMatch(s -> s > dims.top())) {
      return Optional.empty();
    }
    int offset = panel.first().since(first);
    int[] path = new int[panel.periods()];
    for (int t = 0; t < path.length; t++) {
      int old = t + offset;
      path[t] = old < 0 ? dims.top() : old < saved.length ? saved[old] : ChainState.UNASSIGNED;
    }
    return ChainState.visitsEveryRegime(path, dims) ? Optional.of(path) : Optional.empty();
  }

  /** This checkpoint as versioned bytes. */
  public byte[] toBytes() {
    BinaryWriter out = new BinaryWriter().int32(VERSION);
    out.utf(first.frequency().name())
        .int32(first.index())
        .int32(paths.length)
        .int32(paths[0].length);
    for (int chain = 0; chain < paths.length; chain++) {
      out.int64(seeds[chain]);
      Arrays.stream(paths[chain]).forEach(out::int8);
    }
    return out.done();
  }

  /** Reads what {@link #toBytes} wrote, and refuses a newer version. */
  public static ChainCheckpoint fromBytes(byte[] bytes) {
    return BinaryReader.read(bytes, "The stored chain state", VERSION, ChainCheckpoint::read);
  }

  private static ChainCheckpoint read(BinaryReader in) {
    Period first = new Period(Frequency.valueOf(in.utf()), in.int32());
    int chains = in.count(Long.BYTES);
    int[][] paths = new int[chains][in.count(chains)];
    long[] seeds = new long[chains];
    for (int chain = 0; chain < chains; chain++) {
      seeds[chain] = in.int64();
      Arrays.setAll(paths[chain], t -> in.int8());
    }
    return new ChainCheckpoint(first, paths, seeds);
  }
}
