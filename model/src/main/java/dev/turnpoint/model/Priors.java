package dev.turnpoint.model;

import java.util.Optional;

/**
 * The prior distributions, independent across series. They are on the scale of the transformed
 * data.
 *
 * @param delta the gap from a regime's mean to that of the next higher, truncated above at 0
 * @param mean the mean (form A) or intercept (form B) of the highest regime
 * @param variance the error variance of the highest regime
 * @param varianceRatio a lower regime's variance over that of the highest; when empty, the paper's
 *     IG(n/2, (n+2)/2), with n the series' observations in that regime on the current path
 * @param autoregression each lag's coefficient, truncated to the stationary region
 * @param regression each coefficient of a regressor
 * @param stayRecession the probability of staying in the lowest regime
 * @param stayMiddle that of staying in a regime between the lowest and the highest
 * @param stayExpansion that of staying in the highest regime
 */
public record Priors(
    Normal delta,
    Normal mean,
    InverseGamma variance,
    Optional<InverseGamma> varianceRatio,
    Normal autoregression,
    Normal regression,
    Beta stayRecession,
    Beta stayMiddle,
    Beta stayExpansion) {

  /** Those of Qin and Qu, section 3.5, which has none for regressors or middle regimes. */
  public static final Priors PAPER =
      new Priors(
          new Normal(-0.5, 50),
          new Normal(0, 50),
          new InverseGamma(0, 0),
          Optional.empty(),
          new Normal(0, 0.5),
          new Normal(0, 50),
          new Beta(2, 2),
          new Beta(8, 2),
          new Beta(30, 2));

  /** Refuses an improper variance ratio: a regime may hold no observation. */
  public Priors {
    Checks.require(
        varianceRatio.map(InverseGamma::isProper).orElse(true),
        "The variance-ratio prior is improper. Give it a shape and a scale above 0.");
  }

  /** A normal distribution by its mean and standard deviation. */
  public record Normal(double mean, double sd) {
    /** Checks the values. */
    public Normal {
      Checks.require(
          Math.abs(mean) <= 1e12 && sd >= 1e-12 && sd <= 1e12,
          "A normal prior has mean %s and sd %s. Use an sd above 0, and sizes up to 1e12."
              .formatted(mean, sd));
    }

    /** One over the variance. */
    public double precision() {
      return 1 / (sd * sd);
    }
  }

  /** The density x^(-shape-1) exp(-scale/x); zeros give the improper 1/x. */
  public record InverseGamma(double shape, double scale) {
    /** Checks the values. */
    public InverseGamma {
      Checks.require(
          shape >= 0 && scale >= 0 && Double.isFinite(shape + scale),
          "An inverse-gamma prior has shape %s and scale %s. Use numbers of 0 or more."
              .formatted(shape, scale));
    }

    /** Whether the density integrates to one. */
    public boolean isProper() {
      return shape > 0 && scale > 0;
    }
  }

  /**
   * Beta(stay, leave). With more than two regimes a row of the transition matrix is Dirichlet, with
   * {@code leave} split equally among the other regimes.
   */
  public record Beta(double stay, double leave) {
    /** Checks the values. */
    public Beta {
      Checks.positive("stay", stay);
      Checks.positive("leave", leave);
    }
  }
}
