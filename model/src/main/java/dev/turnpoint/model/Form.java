package dev.turnpoint.model;

/** How lags enter the model. With no lags the two forms are the same. */
public enum Form {
  /** Switching mean: deviations from the regime's mean are autoregressive (Hamilton). */
  A,
  /** Switching intercept: the series itself is autoregressive. */
  B
}
