package dev.turnpoint.model;

import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/**
 * How well first prints matched a chronology. With p the probability and y 1 in recession:
 *
 * @param brier the mean of (p - y)²
 * @param logScore the mean of -ln(the probability given to what happened), floored at 0.0001
 * @param auroc the chance that a recession period ranks above an expansion period, ties counting
 *     half; NaN unless both occur
 * @param falsePeriods those at 0.8 or more, over three months from any recession period
 */
public record Score(
    String name,
    Period first,
    Period last,
    int periods,
    int recessionPeriods,
    double brier,
    double logScore,
    double auroc,
    List<Period> falsePeriods) {
  private static final double ALARM = 0.8;

  /** Keeps one certain miss from making the log score infinite. */
  private static final double MIN_PROBABILITY = 1e-4;

  /**
   * Scores a record.
   *
   * @throws InputException if it is empty, or has a period that the chronology does not cover
   */
  public static Score of(TrackRecord record, Chronology chronology) {
    List<FirstPrint> prints = record.prints();
    Checks.require(
        chronology.covers(record.first()) && chronology.covers(record.last()),
        "%s does not cover all of %s to %s. Score only record.keeping(chronology::covers)."
            .formatted(chronology.name(), record.first(), record.last()));
    double[] ranks =
        new NaturalRanking(TiesStrategy.AVERAGE)
            .rank(prints.stream().mapToDouble(FirstPrint::strength).toArray());
    double squares = 0;
    double logs = 0;
    double rankSum = 0;
    int recessions = 0;
    for (int i = 0; i < prints.size(); i++) {
      FirstPrint print = prints.get(i);
      boolean recession = chronology.inRecession(print.period());
      double given = recession ? print.probability() : 1 - print.probability();
      squares += (1 - given) * (1 - given);
      logs -= Math.log(Math.max(given, MIN_PROBABILITY));
      if (recession) {
        recessions++;
        rankSum += ranks[i];
      }
    }
    int count = prints.size();
    double mannWhitney = rankSum - recessions * (recessions + 1.0) / 2;
    return new Score(
        record.name(),
        record.first(),
        record.last(),
        count,
        recessions,
        squares / count,
        logs / count,
        mannWhitney / ((double) recessions * (count - recessions)),
        prints.stream()
            .filter(print -> print.probability() >= ALARM)
            .map(FirstPrint::period)
            .filter(period -> chronology.recessions().stream().noneMatch(one -> one.isNear(period)))
            .toList());
  }
}
