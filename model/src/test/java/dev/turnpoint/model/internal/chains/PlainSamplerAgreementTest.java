package dev.turnpoint.model.internal.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.turnpoint.model.Form;
import dev.turnpoint.model.Samples;
import dev.turnpoint.model.Variance;
import dev.turnpoint.model.internal.diagnostics.Convergence;
import dev.turnpoint.model.internal.gibbs.GibbsChain;
import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.likelihood.Models;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under the paper's own priors, which the joint-distribution test cannot use. */
class PlainSamplerAgreementTest {
  /** Long enough for the running sums to be rebuilt. */
  private static final int DRAWS = 4500;

  private static final int BURN_IN = 200;

  /** Of about 150 comparisons, one exceeds this by chance 0.1% of the time. */
  private static final double STANDARD_ERRORS = 4.5;

  @ParameterizedTest
  @CsvSource({
    "A, 0, SWITCHING",
    "A, 1, SWITCHING",
    "A, 4, SWITCHING",
    "B, 1, CONSTANT",
    "B, 4, SWITCHING"
  })
  void theEngineFindsThePosteriorOfThePlainSampler(Form form, int lags, Variance variance) {
    double[] signal = Samples.twoRecessions();
    double[][] rows = Samples.noisy(signal, Models.SERIES, 1.3, 5);
    Arrays.fill(rows[0], 0, 12, Double.NaN);
    rows[1][62] = Double.NaN;
    rows[2][99] = Double.NaN;
    Panel panel =
        Panel.prepare(
            Models.spec(form, lags, 2, false).variance(variance).build(), Samples.series(rows));
    int[] start = Arrays.stream(signal).mapToInt(value -> value < 0 ? 0 : 1).toArray();
    PlainSampler plain = new PlainSampler(panel, 1);
    System.arraycopy(start, 0, plain.path, 0, start.length);
    GibbsChain chain =
        new GibbsChain(new DesignMatrix(panel), panel.spec().priors(), panel.unitWeights(), 2);
    chain.start(start);

    double[][] expected = traces(plain, plain.p, plain.path);
    double[][] actual = traces(chain::sweep, chain.state.parameters, chain.state.path);

    for (int j = 0; j < expected.length; j++) {
      double error =
          Math.hypot(
              Convergence.standardError(new double[][] {expected[j]}),
              Convergence.standardError(new double[][] {actual[j]}));
      assertThat(Rows.mean(actual[j]))
          .as("quantity %d", j)
          .isCloseTo(Rows.mean(expected[j]), within(STANDARD_ERRORS * error));
    }
  }

  /** [quantity][draw]: every parameter, and the number of periods in expansion. */
  private static double[][] traces(Runnable sweep, Parameters p, int[] path) {
    double[][] traces = new double[values(p, path).length][DRAWS];
    for (int draw = -BURN_IN; draw < DRAWS; draw++) {
      sweep.run();
      double[] values = values(p, path);
      for (int j = 0; draw >= 0 && j < values.length; j++) {
        traces[j][draw] = values[j];
      }
    }
    return traces;
  }

  private static double[] values(Parameters p, int[] path) {
    return DoubleStream.concat(
            Stream.of(p.mean, p.variance, p.pooled, p.transition)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream),
            DoubleStream.of(Arrays.stream(path).sum()))
        .toArray();
  }
}
