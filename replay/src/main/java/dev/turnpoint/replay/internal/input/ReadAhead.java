package dev.turnpoint.replay.internal.input;

import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Reads releases on a thread of its own, so that files are parsed while the broker starts. */
public final class ReadAhead implements Iterator<Release>, AutoCloseable {
  /** About 64 MB, if the releases are of the size of the first. */
  private static final long MAX_VALUES = 8_000_000;

  private static final int MAX_RELEASES = 500;

  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private final Deque<CompletableFuture<Optional<Release>>> ahead = new ArrayDeque<>();
  private final Iterator<Release> source;

  /** Takes ownership of a source, which must have at least one release. */
  public ReadAhead(Iterator<Release> source) {
    this.source = source;
    Release first = source.next();
    ahead.add(CompletableFuture.completedFuture(Optional.of(first)));
    long values = 1 + first.series().stream().mapToLong(Series::size).sum();
    for (int i = 0; i < Math.min(MAX_RELEASES, 1 + MAX_VALUES / values); i++) {
      readOneMore();
    }
  }

  @Override
  public boolean hasNext() {
    return peek().isPresent();
  }

  @Override
  public Release next() {
    Release release = peek().orElseThrow(NoSuchElementException::new);
    ahead.remove().join();
    readOneMore();
    return release;
  }

  private Optional<Release> peek() {
    try {
      return ahead.element().join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void readOneMore() {
    ahead.add(
        CompletableFuture.supplyAsync(
            () -> source.hasNext() ? Optional.of(source.next()) : Optional.empty(), reader));
  }

  /** Waits for the read in progress, so that the source can then be closed. */
  @Override
  public void close() {
    ahead.forEach(read -> read.cancel(false));
    reader.shutdown();
    try {
      reader.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
