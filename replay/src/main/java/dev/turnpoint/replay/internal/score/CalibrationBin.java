package dev.turnpoint.replay.internal.score;

import dev.turnpoint.model.Chronology;
import dev.turnpoint.model.FirstPrint;
import dev.turnpoint.model.TrackRecord;
import java.util.ArrayList;
import java.util.List;

/**
 * The first prints from {@code from} up to {@code to}: their mean, and the share in recession.
 *
 * @param meanProbability NaN in an empty bin, as is {@code recessionShare}
 */
public record CalibrationBin(
    double from, double to, int periods, double meanProbability, double recessionShare) {
  private static final int BINS = 5;

  /** Five bins of equal width; the last includes 1. */
  public static List<CalibrationBin> of(TrackRecord record, Chronology chronology) {
    int[] counts = new int[BINS];
    double[] predicted = new double[BINS];
    double[] observed = new double[BINS];
    for (FirstPrint print : record.prints()) {
      int bin = Math.min(BINS - 1, (int) (print.probability() * BINS));
      counts[bin]++;
      predicted[bin] += print.probability();
      observed[bin] += chronology.inRecession(print.period()) ? 1 : 0;
    }
    List<CalibrationBin> bins = new ArrayList<>();
    for (int b = 0; b < BINS; b++) {
      bins.add(
          new CalibrationBin(
              (double) b / BINS,
              (b + 1.0) / BINS,
              counts[b],
              predicted[b] / counts[b],
              observed[b] / counts[b]));
    }
    return bins;
  }
}
