package dev.turnpoint.web.internal.view;

import dev.turnpoint.releases.internal.Retractions;
import dev.turnpoint.schemas.internal.Retraction;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A model's results that still stand, in the order made. */
public record Timeline(List<Result> results) {
  static final Timeline EMPTY = new Timeline(List.of());

  public Timeline {
    results = List.copyOf(results);
  }

  /**
   * Adds an update. It replaces an unsettled one of the same release, and drops those of a release
   * that it withdraws. A settled one stays: it is what was said at the time.
   */
  Timeline with(Result result, @Nullable String withdrawnReleaseId) {
    List<Result> next = new ArrayList<>(results);
    if (latest()
        .filter(last -> !last.settled() && last.releaseId().equals(result.releaseId()))
        .isPresent()) {
      next.remove(next.size() - 1);
    }
    next.removeIf(old -> old.releaseId().equals(withdrawnReleaseId));
    next.add(result);
    return new Timeline(next);
  }

  Timeline without(Retraction retraction) {
    return new Timeline(Retractions.remaining(results, Result::releaseId, retraction));
  }

  /** The results from data that was public by a time. */
  public Timeline asOf(Instant time) {
    return new Timeline(
        results.stream().filter(result -> !result.released().isAfter(time)).toList());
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
