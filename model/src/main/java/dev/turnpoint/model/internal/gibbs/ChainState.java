package dev.turnpoint.model.internal.gibbs;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.internal.likelihood.CentredParameters;
import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.numeric.Variates;

/**
 * What the steps of one chain share. A step that changes the parameters updates the equations, and
 * one that changes the path updates the sums.
 */
public final class ChainState {
  /** Marks a period of a path that has no regime yet. It is in no sum. */
  public static final int UNASSIGNED = -1;

  public final DesignMatrix design;
  public final ModelDimensions shape;
  final Priors priors;
  public final Variates random;
  public final Parameters parameters;
  public final CentredParameters equations;
  final SufficientStatistics sums;
  public final int[] path;

  ChainState(DesignMatrix design, Priors priors, long seed) {
    this.design = design;
    this.priors = priors;
    shape = design.shape;
    random = new Variates(seed);
    parameters = new Parameters(shape, design.series);
    equations = new CentredParameters(design);
    sums = new SufficientStatistics(design);
    path = new int[design.periods];
  }

  /** Whether each regime has a period that bears on its parameters. */
  public static boolean visitsEveryRegime(int[] path, ModelDimensions shape) {
    int seen = 0;
    int all = (1 << shape.regimes()) - 1;
    for (int t = shape.lags(); t < path.length && seen != all; t++) {
      seen |= path[t] == UNASSIGNED ? 0 : 1 << path[t];
    }
    return seen == all;
  }
}
