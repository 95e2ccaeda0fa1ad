package dev.turnpoint.app.internal.command.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.fixture.RealData;
import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.ReleaseFiles;
import dev.turnpoint.model.Estimator;
import dev.turnpoint.model.Fit;
import dev.turnpoint.model.Form;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Group;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.ParameterSummary;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Sampling;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's 94 series, against its dates and against an independent sampler's long runs. */
@Tag("real-data")
class PaperReproductionTest {
  private static final List<String> SIX_RECESSIONS =
      List.of(
          "from,to,periods",
          "1974Q3,1975Q2,4",
          "1980Q2,1980Q3,2",
          "1981Q4,1982Q4,5",
          "1990Q4,1991Q1,2",
          "2001Q1,2001Q4,4",
          "2008Q2,2009Q2,5");

  private static Path growth() {
    return RealData.file("paper/growth-94.csv");
  }

  private static List<Series> data() {
    return ReleaseFiles.latestSeries(List.of(growth()), ReadOptions.defaults());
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

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(RealData.file(file)).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  private static double[] referenceSmoothed(int column) throws IOException {
    return rows("paper/reference-smoothed.csv").stream()
        .mapToDouble(row -> Double.parseDouble(row[column]))
        .toArray();
  }

  @Test
  void theDefaultFitGivesThePapersSixRecessionsAndNoQuarterInDoubt() {
    Cli csv = Cli.run("fit", growth(), "--transform", "none", "--to", "2019Q3", "--format", "csv");
    Cli dates =
        Cli.run(
            "fit",
            growth(),
            "--transform",
            "none",
            "--to",
            "2019Q3",
            "--format",
            "csv",
            "--show",
            "recessions");

    assertThat(dates.out().lines()).containsExactlyElementsOf(SIX_RECESSIONS);
    assertThat(
            csv.out()
                .lines()
                .skip(1)
                .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1))))
        .hasSize(190)
        .noneMatch(probability -> probability > 0.05 && probability < 0.95);
  }

  @Test
  void winsorisedItAddsTheFirstHalfOf2020() {
    Cli dates =
        Cli.run(
            "fit",
            growth(),
            "--transform",
            "none",
            "--winsorise-to",
            "2019Q3",
            "--format",
            "csv",
            "--show",
            "recessions");

    assertThat(dates.out().lines().toList())
        .hasSize(8)
        .containsAll(SIX_RECESSIONS)
        .endsWith("2020Q1,2020Q2,2");
  }

  /** Two quarters of form B lie near one half, where each run errs by about 0.01. */
  @ParameterizedTest
  @CsvSource({"A, 0, 1", "A, 1, 2", "B, 1, 3"})
  void smoothedProbabilitiesMatchTheReference(Form form, int lags, int column) throws IOException {
    Fit fit = Estimator.of(spec(form, lags)).fit(data());

    assertThat(fit.diagnostics().converged()).isTrue();
    assertThat(fit.smoothed()).containsExactly(referenceSmoothed(column), within(0.05));
  }

  /** 4,000 draws leave an error of 0.016 posterior deviations; this allows six times that. */
  @Test
  void parametersMatchTheReference() throws IOException {
    Map<String, ParameterSummary> fitted = new HashMap<>();
    Estimator.of(spec(Form.A, 0))
        .fit(data())
        .parameters()
        .forEach(one -> fitted.put(one.name() + Objects.toString(one.owner(), ""), one));
    List<String> names = List.of("delta[1]", "mean[2]", "sd[1]", "sd[2]");

    assertThat(fitted.get("p11").mean()).isCloseTo(0.69, within(0.01));
    assertThat(fitted.get("p22").mean()).isCloseTo(0.96, within(0.005));
    assertThat(rows("paper/reference-parameters.csv"))
        .hasSize(94)
        .allSatisfy(
            row -> {
              for (int j = 0; j < names.size(); j++) {
                ParameterSummary one = fitted.get(names.get(j) + row[0]);
                assertThat(one.mean())
                    .as("%s of %s", one.name(), row[0])
                    .isCloseTo(Double.parseDouble(row[j + 1]), within(0.1 * one.deviation()));
              }
            });
  }
}
