package example;

import dev.turnpoint.model.Estimator;
import dev.turnpoint.model.Fit;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Group;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import dev.turnpoint.schemas.SeriesValues;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Fits the paper's model to series in the form that the releases topic carries. */
public final class FitARelease {
  private FitARelease() {}

  public static void main(String[] args) {
    List<String> names = List.of("output", "jobs", "sales");
    Random random = new Random(1);
    List<Series> data = names.stream().map(name -> toSeries(invented(name, random))).toList();

    ModelSpec spec =
        ModelSpec.builder("example", Frequency.QUARTERLY)
            .groups(List.of(Group.of("activity", Transform.NONE, names)))
            .build();
    Fit fit = Estimator.of(spec).fit(data);

    double[] smoothed = fit.smoothed();
    List<Period> recession =
        IntStream.range(0, smoothed.length)
            .filter(t -> smoothed[t] > 0.5)
            .mapToObj(fit.periods()::get)
            .toList();
    System.out.println("In recession: " + recession);
  }

  private static Series toSeries(SeriesValues published) {
    double[] values = published.getValues().stream().mapToDouble(Double::doubleValue).toArray();
    return Series.of(published.getName(), Period.parse(published.getFirstPeriod()), values);
  }

  /** Twenty years of growth rates, which fall throughout 2009. */
  private static SeriesValues invented(String name, Random random) {
    List<Double> growth =
        IntStream.range(0, 80)
            .mapToObj(t -> (t / 4 == 9 ? -2 : 1) + 0.5 * random.nextGaussian())
            .toList();
    return SeriesValues.newBuilder()
        .setName(name)
        .setFirstPeriod("2000Q1")
        .setValues(growth)
        .build();
  }
}
