package dev.turnpoint.model.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs numbered tasks on a chosen number of threads, and stops them all on an interrupt. */
public final class Parallel {
  private Parallel() {}

  /**
   * The tasks' results in order. With one thread they run on the caller's.
   *
   * @throws CancellationException if the caller is interrupted; its flag stays set
   */
  public static <T> List<T> map(int tasks, int threads, IntFunction<T> task) {
    if (threads <= 1 || tasks <= 1) {
      return IntStream.range(0, tasks).mapToObj(task).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, tasks), Parallel::daemon);
    try {
      List<Future<T>> futures =
          IntStream.range(0, tasks)
              .mapToObj(index -> pool.submit(() -> task.apply(index)))
              .toList();
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Throws {@link CancellationException} if this thread is interrupted; the flag stays set. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw interrupted();
    }
  }

  private static CancellationException interrupted() {
    return new CancellationException("The estimation was interrupted.");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "turnpoint-chain");
    thread.setDaemon(true);
    return thread;
  }
}
