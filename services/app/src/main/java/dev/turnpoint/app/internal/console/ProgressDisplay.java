package dev.turnpoint.app.internal.console;

import dev.turnpoint.model.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows long work: a bar on a terminal, and elsewhere a plain line at most every two seconds. Safe
 * for use by several threads.
 */
public final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 78;
  private static final long LINE_INTERVAL = Duration.ofSeconds(2).toNanos();

  private final PrintWriter err;
  private final String task;

  private final @Nullable ProgressBar bar;
  private long total;
  private long done;
  private long lastLine = System.nanoTime();

  /** Begins to show a task of {@code total} steps on standard error. */
  public ProgressDisplay(PrintWriter err, String task, long total) {
    this.err = err;
    this.task = task;
    this.total = total;
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    bar = Boolean.getBoolean("turnpoint.terminal") ? bar(err, task, total) : null;
  }

  private static ProgressBar bar(PrintWriter err, String task, long total) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(total)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(100)
        .setConsumer(new DelegatingProgressBarConsumer(line -> err.printf("\r%s", line), WIDTH))
        .build();
  }

  public synchronized void step(long steps) {
    update(done + steps, total);
  }

  @Override
  public synchronized void update(long steps, long of) {
    done = steps;
    total = of;
    if (bar != null) {
      bar.maxHint(total).stepTo(done);
    } else if (System.nanoTime() - lastLine >= LINE_INTERVAL) {
      lastLine = System.nanoTime();
      err.printf("%s: %d of %d%n", task, done, total);
    }
  }

  /** Wipes the bar, so that a line can be printed in its place; it comes back by itself. */
  public synchronized void clearLine() {
    if (bar != null) {
      err.printf("\r%s\r", " ".repeat(WIDTH));
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      clearLine();
    }
  }
}
