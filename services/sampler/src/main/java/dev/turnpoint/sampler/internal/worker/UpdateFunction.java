package dev.turnpoint.sampler.internal.worker;

import dev.turnpoint.model.Estimator;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.NowcastState;
import dev.turnpoint.model.Update;
import dev.turnpoint.sampler.internal.state.Job;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The statistics of one job. The same arguments give the same updates on any number of threads. */
@FunctionalInterface
public interface UpdateFunction {
  /** The model's own. Tests wrap it to hold a fit in mid-course. */
  UpdateFunction ESTIMATOR =
      (spec, previous, job, sink, threads) ->
          Estimator.of(spec).withThreads(threads).update(previous, job.data(), job.mode(), sink);

  NowcastState run(
      ModelSpec spec, @Nullable NowcastState previous, Job job, Consumer<Update> sink, int threads);
}
