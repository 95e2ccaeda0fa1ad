package dev.turnpoint.model.internal.score;

import java.util.ArrayList;
import java.util.List;

/**
 * A model's first prints judged against a chronology, beside its rivals'.
 *
 * @param comparisons the base rate, then each rival that shares a period with the model
 * @param signals the model's, then the rivals'
 */
public record Scorecard(
    Score model,
    List<Comparison> comparisons,
    List<CalibrationBin> calibration,
    List<Signal> signals,
    List<CallMatch> calls) {
  public static final String BASE_RATE = "Base rate";

  /** A rival and the model, both scored on the periods that they share. */
  public record Comparison(Score rival, Score model) {}

  /** Judges a record of at least one print. */
  public static Scorecard of(
      TrackRecord model, List<TrackRecord> rivals, List<Call> calls, Chronology chronology) {
    Score score = Score.of(model, chronology);
    List<Comparison> comparisons = new ArrayList<>();
    comparisons.add(new Comparison(Score.of(baseRate(model, score), chronology), score));
    List<Signal> signals = new ArrayList<>(Signal.of(model, chronology));
    for (TrackRecord rival : rivals) {
      TrackRecord shared = rival.sharedWith(model);
      if (!shared.isEmpty()) {
        comparisons.add(
            new Comparison(
                Score.of(shared, chronology), Score.of(model.sharedWith(rival), chronology)));
        signals.addAll(Signal.of(shared, chronology));
      }
    }
    return new Scorecard(
        score,
        comparisons,
        CalibrationBin.of(model, chronology),
        signals,
        CallMatch.of(calls, chronology, model.first(), model.last()));
  }

  /** The share of recession among the scored periods: the best constant, known with hindsight. */
  private static TrackRecord baseRate(TrackRecord model, Score score) {
    double share = (double) score.recessionPeriods() / score.periods();
    return new TrackRecord(
        BASE_RATE, model.prints().stream().map(p -> new Print(p.period(), null, share)).toList());
  }
}
