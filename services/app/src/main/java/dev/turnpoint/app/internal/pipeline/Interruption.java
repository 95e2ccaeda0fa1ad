package dev.turnpoint.app.internal.pipeline;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Ctrl-C takes the broker away from under a run; what then fails is not worth a message. */
public final class Interruption {
  /** What a shell expects of a command that Ctrl-C ended. */
  public static final int EXIT_CODE = 130;

  private Interruption() {}

  /** Does some work; once the pipeline is stopping, any failure is a CancellationException. */
  public static <T> T quietly(Pipeline pipeline, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      throw pipeline.stopping() ? new CancellationException() : e;
    }
  }
}
