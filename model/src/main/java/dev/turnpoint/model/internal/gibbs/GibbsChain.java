package dev.turnpoint.model.internal.gibbs;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.internal.filter.RegimeFilter;
import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.likelihood.ObservationDensity;
import dev.turnpoint.model.internal.numeric.Rows;

/** One Gibbs chain. A sweep allocates nothing. */
public final class GibbsChain {
  /** Sweeps of the parameters alone that bring them into line with a starting path. */
  private static final int SETTLING_SWEEPS = 10;

  public final ChainState state;

  /** After a sweep, it holds the probabilities under that sweep's parameters. */
  public final RegimeFilter filter;

  private final double[] weights;
  private final MeanConditional means;
  private final VarianceConditional variances;
  private final AutoregressionConditional pooled;
  private final TransitionConditional transitions;
  private final ObservationDensity evidence;
  private final int[] proposal;

  public GibbsChain(DesignMatrix design, Priors priors, double[] weights, long seed) {
    this.weights = weights;
    state = new ChainState(design, priors, seed);
    filter = RegimeFilter.of(design.shape, design.periods);
    means = new MeanConditional(state);
    variances = new VarianceConditional(state);
    pooled = new AutoregressionConditional(state);
    transitions = new TransitionConditional(state);
    evidence = new ObservationDensity(design, state.equations, weights);
    proposal = new int[design.periods];
  }

  /** Starts from a path whose last periods may be unassigned. */
  public void start(int[] path) {
    for (double[] variance : state.parameters.variance) {
      Rows.copy(variance, state.design.spread);
    }
    state.equations.update(state.parameters);
    setPath(path);
    for (int sweep = 0; sweep < SETTLING_SWEEPS; sweep++) {
      drawParameters(false);
    }
  }

  /** One pass through all the conditionals. */
  public void sweep() {
    propose(1, false);
    setPath(proposal);
  }

  /**
   * A sweep for the burn-in, which scales the evidence about the path and refuses a path that
   * leaves a regime empty. An empty regime draws its parameters from diffuse priors, and from there
   * a chain almost never finds the data again.
   *
   * @param leastShare of the periods, to be kept in the lowest regime
   * @param tied holds variances and slopes equal across regimes, so that the chain cannot take high
   *     variance for recession
   */
  public void guardedSweep(double scale, double leastShare, boolean tied) {
    propose(scale, tied);
    topUp((int) (leastShare * proposal.length));
    if (ChainState.visitsEveryRegime(proposal, state.shape)) {
      setPath(proposal);
    }
  }

  /** How often no stationary autoregression was found within the bound on tries. */
  public int stationarityFailures() {
    return pooled.failures();
  }

  /**
   * The weighted sum of the squared mean gaps between neighbouring regimes, in standard deviations.
   */
  public double separation() {
    double[] low = state.parameters.mean[0];
    double[] high = state.parameters.mean[state.shape.top()];
    double[] precision = state.equations.precision[state.shape.top()];
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * precision[i] * (high[i] - low[i]) * (high[i] - low[i]);
    }
    return sum / (state.shape.top() * state.shape.top());
  }

  void setPath(int[] path) {
    System.arraycopy(path, 0, state.path, 0, path.length);
    state.sums.moveTo(state.path);
  }

  /** Keeps periods of the present path in the lowest regime, until the proposal has so many. */
  private void topUp(int least) {
    int low = 0;
    for (int regime : proposal) {
      low += regime == 0 ? 1 : 0;
    }
    int first = (int) (state.random.uniform() * proposal.length);
    for (int step = 0; step < proposal.length && low < least; step++) {
      int t = (first + step) % proposal.length;
      if (state.path[t] == 0 && proposal[t] != 0) {
        proposal[t] = 0;
        low++;
      }
    }
  }

  private void propose(double scale, boolean tied) {
    drawParameters(tied);
    filter.run(evidence.compute(scale), state.parameters.transition);
    filter.samplePath(state.random, proposal);
  }

  private void drawParameters(boolean tied) {
    means.draw(tied);
    variances.draw(tied);
    pooled.draw();
    transitions.draw();
  }
}
