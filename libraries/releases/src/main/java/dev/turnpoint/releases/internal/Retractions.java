package dev.turnpoint.releases.internal;

import dev.turnpoint.schemas.internal.Retraction;
import java.util.List;
import java.util.function.Function;

/** Which of a model's results are still valid after the sampler retracts some. */
public final class Retractions {
  private Retractions() {}

  /**
   * A model is retracted when it is removed, or cannot be fitted once a release is withdrawn. Then
   * that release's results and all later ones are invalid, since they used its data.
   *
   * @param results oldest first
   */
  public static <T> List<T> remaining(
      List<T> results, Function<T, String> releaseId, Retraction retraction) {
    // The withdrawal already has its corrected result. What failed was a later redefinition.
    if (!results.isEmpty()
        && releaseId.apply(results.get(results.size() - 1)).equals(retraction.getReleaseId())) {
      return results;
    }
    String withdrawn = retraction.getWithdrawnReleaseId();
    return retraction.getEverything()
        ? List.of()
        : results.stream().takeWhile(one -> !releaseId.apply(one).equals(withdrawn)).toList();
  }
}
