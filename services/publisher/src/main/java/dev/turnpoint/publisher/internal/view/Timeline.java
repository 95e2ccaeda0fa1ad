package dev.turnpoint.publisher.internal.view;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A model's results in the order made: the last update of each release that still stands. */
public record Timeline(List<Result> results) {
  static final Timeline EMPTY = new Timeline(List.of());

  public Timeline {
    results = List.copyOf(results);
  }

  /**
   * Adds an update. It replaces an earlier one of the same release, and drops those of a release
   * that it withdraws. A sequence that starts again is a new model under an old name.
   */
  Timeline with(Result result, @Nullable String withdrawnReleaseId) {
    List<Result> next = new ArrayList<>(results);
    if (latest().filter(last -> last.sequence() >= result.sequence()).isPresent()) {
      next.clear();
    }
    if (withdrawnReleaseId != null) {
      next.removeIf(old -> old.releaseId().equals(withdrawnReleaseId));
    }
    if (!next.isEmpty() && next.get(next.size() - 1).releaseId().equals(result.releaseId())) {
      next.remove(next.size() - 1);
    }
    next.add(result);
    return new Timeline(next);
  }

  /** The results from data that was public by a time. */
  public Timeline asOf(Instant time) {
    return keeping(result -> !result.released().isAfter(time));
  }

  Timeline keeping(Predicate<Result> wanted) {
    return new Timeline(results.stream().filter(wanted).toList());
  }

  public Optional<Result> latest() {
    return latest(any -> true);
  }

  public Optional<Result> latest(Predicate<Result> wanted) {
    for (int i = results.size() - 1; i >= 0; i--) {
      if (wanted.test(results.get(i))) {
        return Optional.of(results.get(i));
      }
    }
    return Optional.empty();
  }

  /** By period, the result of the first release in which it was the newest. */
  public Map<String, Result> firstPrints() {
    Map<String, Result> first = new HashMap<>();
    results.forEach(result -> first.putIfAbsent(result.period(), result));
    return first;
  }
}
