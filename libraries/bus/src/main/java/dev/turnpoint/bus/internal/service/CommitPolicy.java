package dev.turnpoint.bus.internal.service;

import org.apache.kafka.streams.processor.api.ProcessingContext;

/** When a stage ends its transaction, which is when others see its output. It decides no result. */
public final class CommitPolicy {
  /** The longest that output waits for its commit. */
  static final int INTERVAL_MS = 250;

  private CommitPolicy() {}

  /**
   * Commits at once if the input record is recent. A stage that is behind waits for the interval
   * instead, as a commit for each record would leave it further behind.
   */
  public static void unlessBehind(ProcessingContext context, long writtenMillis) {
    if (System.currentTimeMillis() - writtenMillis < INTERVAL_MS) {
      context.commit();
    }
  }
}
