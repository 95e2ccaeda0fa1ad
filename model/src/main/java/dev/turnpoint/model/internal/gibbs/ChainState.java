package dev.turnpoint.model.internal.gibbs;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.internal.likelihood.CentredParameters;
import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.numeric.Variates;

/**
 * What the conditionals of one chain share. Code that changes the parameters must update {@link
 * #centred}, and code that changes the path must update {@link #sums}.
 */
public final class ChainState {
  /** Marks a period of a path that has no regime yet. It is in no sum. */
  public static final int UNASSIGNED = -1;

  public final DesignMatrix design;
  public final ModelDimensions dims;
  final Priors priors;
  public final Variates random;
  public final Parameters parameters;
  public final CentredParameters centred;
  final SufficientStatistics sums;
  public final int[] path;

  ChainState(DesignMatrix design, Priors priors, long seed) {
    this.design = design;
    this.priors = priors;
    dims = design.dims;
    random = new Variates(seed);
    parameters = new Parameters(dims, design.series);
    centred = new CentredParameters(design);
    sums = new SufficientStatistics(design);
    path = new int[design.periods];
  }

  /** Whether each regime occurs after the first {@code lags} periods. */
  public static boolean visitsEveryRegime(int[] path, ModelDimensions dims) {
    int seen = 0;
    int all = (1 << dims.regimes()) - 1;
    for (int t = dims.lags(); t < path.length && seen != all; t++) {
      seen |= path[t] == UNASSIGNED ? 0 : 1 << path[t];
    }
    return seen == all;
  }
}
