package dev.turnpoint.model.internal.chains;

import dev.turnpoint.model.Diagnostics;
import dev.turnpoint.model.internal.diagnostics.Convergence;
import dev.turnpoint.model.internal.diagnostics.NormalScores;
import dev.turnpoint.model.internal.draws.StoredDraws;
import dev.turnpoint.model.internal.filter.ProbabilitySums;
import dev.turnpoint.model.internal.filter.RegimeProbabilities;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.numeric.Parallel;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Combines finished chains, in their order, into one {@link PosteriorSample}. */
final class ChainCombiner {
  private final Panel panel;
  private final List<ChainRecorder> chains;
  private final int draws;

  ChainCombiner(Panel panel, List<ChainRecorder> chains, int draws) {
    this.panel = panel;
    this.chains = chains;
    this.draws = draws;
  }

  PosteriorSample combine(int threads) {
    double error =
        Convergence.standardError(
            chains.stream().map(chain -> chain.nowcasts).toArray(double[][]::new));
    RegimeProbabilities probabilities =
        sum(chains).probabilities(panel.spec().recessionRegimes(), error);
    Diagnostics diagnostics = diagnostics(threads);
    float[][] stored =
        chains.stream().flatMap(chain -> Arrays.stream(chain.stored)).toArray(float[][]::new);
    return new PosteriorSample(
        probabilities,
        diagnostics,
        new StoredDraws(ModelDimensions.of(panel.spec()), panel.names(), stored),
        new ChainCheckpoint(
            panel.first(),
            chains.stream().map(chain -> chain.path).toArray(int[][]::new),
            chains.stream().mapToLong(chain -> chain.nextSeed).toArray()),
        warnings(probabilities, diagnostics));
  }

  private ProbabilitySums sum(List<ChainRecorder> some) {
    ProbabilitySums sum = new ProbabilitySums(panel.spec().regimes(), panel.periods());
    some.forEach(chain -> Arrays.stream(chain.halves).forEach(sum::add));
    return sum;
  }

  private Diagnostics diagnostics(int threads) {
    NormalScores scores = new NormalScores(chains.size(), chains.get(0).nowcasts.length);
    List<Convergence.Mixing> mixing =
        Parallel.map(
            chains.get(0).traces.length,
            threads,
            quantity ->
                Convergence.of(
                    chains.stream().map(chain -> chain.traces[quantity]).toArray(double[][]::new),
                    scores));
    return new Diagnostics(
        mixing.stream().mapToDouble(Convergence.Mixing::rhat).max().orElseThrow(),
        mixing.stream().mapToDouble(Convergence.Mixing::effectiveSampleSize).min().orElseThrow(),
        pathDisagreement(),
        chains.size(),
        draws);
  }

  private double pathDisagreement() {
    List<ProbabilitySums> parts =
        chains.size() == 1
            ? List.of(chains.get(0).halves)
            : chains.stream().map(chain -> sum(List.of(chain))).toList();
    double largest = 0;
    for (int a = 0; a < parts.size(); a++) {
      for (int b = 0; b < a; b++) {
        largest = Math.max(largest, parts.get(a).distance(parts.get(b)));
      }
    }
    return largest;
  }

  private List<String> warnings(RegimeProbabilities probabilities, Diagnostics diagnostics) {
    List<String> warnings = new ArrayList<>();
    if (!diagnostics.converged()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The chains have not converged (R-hat %.3f, effective sample %.0f, paths %.2f apart). Treat the result with care, and run more draws or a longer burn-in.",
              diagnostics.rhat(),
              diagnostics.effectiveSampleSize(),
              diagnostics.pathDisagreement()));
    }
    for (int s = 0; s < panel.spec().regimes(); s++) {
      double[] smoothed = probabilities.smoothed(s);
      if (Arrays.stream(smoothed).allMatch(probability -> probability < 0.5)) {
        warnings.add(
            (s == 0
                    ? "No period is likely to be a recession (regime 1)"
                    : "No period is likely to be in regime " + (s + 1))
                + ", so that regime's parameters and the forecasts rest on the priors. Use a sample that holds one.");
      }
    }
    long failures = chains.stream().mapToLong(chain -> chain.stationarityFailures).sum();
    if (failures > 0.01 * draws * chains.size()) {
      warnings.add(
          "A stationary autoregression was often not found, so some series may have a unit root. Check their transforms.");
    }
    return List.copyOf(warnings);
  }
}
