package dev.turnpoint.model.internal.likelihood;

import dev.turnpoint.model.Form;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Regressor;
import dev.turnpoint.model.Variance;

/**
 * The dimensions of a model's equations.
 *
 * <p>An equation's <em>columns</em> are the observation, its lags, then the shared, fixed and
 * switching regressors; a group with fewer regressors than another has zeros in the rest. The
 * coefficients of lags and shared regressors are <em>pooled</em> over a group, and the others are
 * <em>specific</em> to a series.
 *
 * <p>A <em>history</em> is the paper's S(t-k:t), the regimes that one observation depends on. With
 * S regimes its number is s(t) + S s(t-1) + S^2 s(t-2) and so on.
 *
 * @param stateLags how many past regimes the density depends on: {@code lags} in form A, 0 in B
 */
public record ModelDimensions(
    int regimes,
    int lags,
    int stateLags,
    int shared,
    int fixed,
    int switching,
    boolean switchingVariance) {

  /** The dimensions that a definition implies. */
  public static ModelDimensions of(ModelSpec spec) {
    return new ModelDimensions(
        spec.regimes(),
        spec.lags(),
        spec.form() == Form.A ? spec.lags() : 0,
        largestCount(spec, Regressor.Coefficient.SHARED),
        largestCount(spec, Regressor.Coefficient.FIXED),
        largestCount(spec, Regressor.Coefficient.SWITCHING),
        spec.variance() == Variance.SWITCHING);
  }

  private static int largestCount(ModelSpec spec, Regressor.Coefficient kind) {
    return spec.groups().stream()
        .mapToInt(
            group ->
                (int) group.regressors().stream().filter(one -> one.coefficient() == kind).count())
        .max()
        .orElse(0);
  }

  /** The highest regime. */
  public int top() {
    return regimes - 1;
  }

  public int histories() {
    return placeValue(stateLags + 1);
  }

  /** The weight, in a history's number, of the regime {@code lag} periods back. */
  public int placeValue(int lag) {
    int value = 1;
    for (int m = 0; m < lag; m++) {
      value *= regimes;
    }
    return value;
  }

  /** The regime {@code lag} periods back in a history. */
  public int regime(int history, int lag) {
    return history / placeValue(lag) % regimes;
  }

  /** The history that is in one regime throughout. */
  public int constantHistory(int regime) {
    return regime * (histories() - 1) / top();
  }

  public int pooled() {
    return lags + shared;
  }

  /** The number of specific coefficients: the fixed ones, then each regime's switching ones. */
  public int specific() {
    return fixed + switching * regimes;
  }

  public int columns() {
    return 1 + pooled() + fixed + switching;
  }

  /** The specific coefficient of a fixed or switching column in a regime. */
  public int specificIndex(int column, int regime) {
    int regressor = column - 1 - pooled();
    return regressor < fixed ? regressor : regressor + regime * switching;
  }
}
