package dev.turnpoint.model.internal.score;

import dev.turnpoint.model.Period;
import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/**
 * How well first prints matched a chronology. With p the probability and y 1 in recession:
 *
 * @param brier the mean of (p - y)²
 * @param logScore the mean of -ln(the probability given to what happened), floored at {@link
 *     #LEAST_PROBABILITY}
 * @param auroc the chance that a recession period ranks above an expansion period, ties counting
 *     half; NaN unless both occur
 * @param falsePeriods those at {@link #ALARM} or more, over three months from any recession period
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
  public static final double ALARM = 0.8;

  /** Keeps one certain miss from making the log score infinite. */
  static final double LEAST_PROBABILITY = 1e-4;

  /** This close to a recession, a high reading is early or late but not false. */
  static final int GRACE_MONTHS = 3;

  /** Scores a record of at least one print. */
  public static Score of(TrackRecord record, Chronology chronology) {
    List<Print> prints = record.prints();
    double[] ranks =
        new NaturalRanking(TiesStrategy.AVERAGE)
            .rank(prints.stream().mapToDouble(Print::strength).toArray());
    double squares = 0;
    double logs = 0;
    double rankSum = 0;
    int recessions = 0;
    for (int i = 0; i < prints.size(); i++) {
      Print print = prints.get(i);
      boolean recession = chronology.inRecession(print.period());
      double given = recession ? print.probability() : 1 - print.probability();
      squares += (1 - given) * (1 - given);
      logs -= Math.log(Math.max(given, LEAST_PROBABILITY));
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
            .map(Print::period)
            .filter(period -> chronology.distanceToRecession(period) > grace(period))
            .toList());
  }

  /** {@link #GRACE_MONTHS} in periods like this one. */
  static int grace(Period period) {
    return GRACE_MONTHS / period.frequency().months();
  }
}
