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
 * coefficients of lags and shared regressors are <em>pooled</em> over a group, and the others are a
 * series' <em>own</em>.
 *
 * <p>A <em>history</em> numbers the regimes that one observation depends on: s(t) + S s(t-1) + S^2
 * s(t-2) and so on through {@code meanLags}.
 *
 * @param meanLags {@code lags} in form A, 0 in form B
 */
public record ModelDimensions(
    int regimes,
    int lags,
    int meanLags,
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
        most(spec, Regressor.Coefficient.SHARED),
        most(spec, Regressor.Coefficient.FIXED),
        most(spec, Regressor.Coefficient.SWITCHING),
        spec.variance() == Variance.SWITCHING);
  }

  private static int most(ModelSpec spec, Regressor.Coefficient kind) {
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
    return placeValue(meanLags + 1);
  }

  /** What a regime {@code lag} periods back is multiplied by in a history. */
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
  public int throughout(int regime) {
    return regime * (histories() - 1) / top();
  }

  public int pooled() {
    return lags + shared;
  }

  /** The number of own coefficients: the fixed ones, then the switching ones regime by regime. */
  public int own() {
    return fixed + switching * regimes;
  }

  public int columns() {
    return 1 + pooled() + fixed + switching;
  }

  /** Which own coefficient multiplies a column past the pooled ones in a regime. */
  public int ownIndex(int column, int regime) {
    int regressor = column - 1 - pooled();
    return regressor < fixed ? regressor : regressor + regime * switching;
  }
}
