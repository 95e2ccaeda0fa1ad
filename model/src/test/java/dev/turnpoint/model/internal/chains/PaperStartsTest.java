package dev.turnpoint.model.internal.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.turnpoint.model.Form;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Group;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Sampling;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import dev.turnpoint.model.internal.panel.Panel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chains on the paper's 94 series find one mode from any start. */
@Tag("real-data")
class PaperStartsTest {
  private static List<String[]> rows(String name) {
    String root = System.getenv("TURNPOINT_TEST_DATA");
    assumeTrue(
        root != null && !root.isBlank(), "Set TURNPOINT_TEST_DATA to run this on real data.");
    try {
      return Files.readAllLines(Path.of(root, "paper", name)).stream()
          .map(line -> line.split(","))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] column(List<String[]> rows, int column) {
    return rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[column])).toArray();
  }

  private static List<Series> data() {
    List<String[]> rows = rows("growth-94.csv");
    return IntStream.range(1, rows.get(0).length)
        .mapToObj(i -> Series.of(rows.get(0)[i], Period.quarter(1972, 2), column(rows, i)))
        .toList();
  }

  private static ModelSpec spec(Form form, int lags) {
    List<String> names = data().stream().map(Series::name).toList();
    return ModelSpec.builder("paper", Frequency.QUARTERLY)
        .to(Period.quarter(2019, 3))
        .form(form)
        .lags(lags)
        .sampling(Sampling.DEFAULT.withStoredDraws(4000))
        .groups(
            List.of(
                Group.of("gdp", Transform.NONE, names.subList(0, 30)),
                Group.of("rest", Transform.NONE, names.subList(30, 94))))
        .build();
  }

  @ParameterizedTest
  @CsvSource({"A, 0, 1", "A, 1, 2", "B, 1, 3"})
  void everyChainReachesTheReferenceFromABadStartAndFromRandomOnes(
      Form form, int lags, int column) {
    Panel panel = Panel.prepare(spec(form, lags), data());
    GibbsSampler sampler = new GibbsSampler(panel, panel.unitWeights(), 2);
    Sampling eight = Sampling.DEFAULT.withRun(8, 10_000, Sampling.DEFAULT.burnIn());
    int[] twelveYearsOfRecession = new int[panel.periods()];
    Arrays.fill(twelveYearsOfRecession, 48, panel.periods(), 1);
    int[][] paths = new int[8][];
    Arrays.fill(paths, twelveYearsOfRecession);
    ChainCheckpoint bad =
        new ChainCheckpoint(panel.first(), paths, LongStream.rangeClosed(1, 8).toArray());

    for (PosteriorSample run : List.of(sampler.cold(bad, eight), sampler.cold(eight))) {
      assertThat(run.diagnostics().pathDisagreement()).isLessThan(0.1);
      assertThat(run.probabilities().smoothed())
          .containsExactly(column(rows("reference-smoothed.csv"), column), within(0.05));
    }
  }
}
