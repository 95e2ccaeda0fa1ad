package dev.turnpoint.sampler.internal.work;

import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.internal.realtime.NowcastState;
import dev.turnpoint.model.internal.realtime.Update;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The statistics of one release. The same arguments give the same updates on any thread count. */
@FunctionalInterface
public interface Step {
  NowcastState run(
      ModelSpec spec,
      @Nullable NowcastState previous,
      List<Series> data,
      boolean forceCold,
      Consumer<Update> sink,
      int threads);
}
