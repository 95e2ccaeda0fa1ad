package dev.turnpoint.benchmarks.sampler;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.ReleaseFiles;
import dev.turnpoint.model.Form;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Group;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One sweep on one core, in a 1 GB heap. The property {@code panel} names the paper's panel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 2,
    jvmArgsPrepend = {"-Xmx1g", "-XX:+UseSerialGC"})
public class SweepBenchmark {
  private static final int PAPER_PERIODS = 190;
  private static final int WIDE_SERIES = 10_000;
  private static final int WIDE_PERIODS = 650;

  /** The factory of chains is among the model's test classes, which must be on the class path. */
  private static final String FACTORY = "dev.turnpoint.model.internal.chains.BenchmarkChains";

  @Param({"no-lags", "A-1-lag", "B-1-lag", "A-4-lags", "plain", "wide"})
  public String variant = "";

  private Runnable sweep = () -> {};

  /** Starts the chain. */
  @Setup
  public void start() throws ReflectiveOperationException {
    List<Series> data = variant.equals("wide") ? simulated() : papers();
    List<String> names = data.stream().map(Series::name).toList();
    ModelSpec.Builder spec =
        ModelSpec.builder(variant, Frequency.QUARTERLY)
            .groups(List.of(Group.of("all", Transform.NONE, names)));
    switch (variant) {
      case "A-1-lag" -> spec.lags(1);
      case "B-1-lag" -> spec.lags(1).form(Form.B);
      case "A-4-lags" -> spec.lags(4);
      default -> spec.lags(0);
    }
    String sampler = variant.equals("plain") ? "plain" : "gibbs";
    Method chain = Class.forName(FACTORY).getMethod(sampler, ModelSpec.class, List.class);
    sweep = (Runnable) chain.invoke(null, spec.build(), data);
  }

  @Benchmark
  public void sweep() {
    sweep.run();
  }

  private static List<Series> papers() {
    List<Series> all =
        ReleaseFiles.latestSeries(
            List.of(Path.of(System.getProperty("panel"))), ReadOptions.defaults());
    return all.stream().map(one -> one.through(one.first().plus(PAPER_PERIODS - 1))).toList();
  }

  private static List<Series> simulated() throws ReflectiveOperationException {
    Method simulate = Class.forName(FACTORY).getMethod("simulated", int.class, int.class);
    return List.of((Series[]) simulate.invoke(null, WIDE_SERIES, WIDE_PERIODS));
  }
}
