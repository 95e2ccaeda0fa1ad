package dev.turnpoint.model.internal.engine;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.internal.numeric.Variates;

/**
 * What the steps of one chain share. A step that changes the parameters updates the equations, and
 * one that changes the path updates the sums.
 */
final class ChainState {
  final Design design;
  final Shape shape;
  final Priors priors;
  final Variates random;
  final Parameters parameters;
  final Equations equations;
  final RegimeSums sums;
  final int[] path;

  ChainState(Design design, Priors priors, long seed) {
    this.design = design;
    this.priors = priors;
    shape = design.shape;
    random = new Variates(seed);
    parameters = new Parameters(shape, design.series);
    equations = new Equations(design);
    sums = new RegimeSums(design);
    path = new int[design.periods];
  }
}
