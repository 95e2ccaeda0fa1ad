package dev.turnpoint.model.internal.numeric;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A seeded stream of random variates, for one thread. Commons RNG supplies the uniform, normal and
 * exponential ones. Its gamma samplers are built for one shape, and a sweep must not allocate.
 */
public final class Variates {
  private final UniformRandomProvider source;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;
  private double lastShape;
  private double d;
  private double c;

  /** Nearby seeds give unrelated streams. */
  public Variates(long seed) {
    SplitMix64 seeds = new SplitMix64(seed);
    source = new XoShiRo256PlusPlus(seeds.next(), seeds.next(), seeds.next(), seeds.next());
    normal = ZigguratSampler.NormalizedGaussian.of(source);
    exponential = ZigguratSampler.Exponential.of(source);
  }

  /** A seed for another stream. */
  public long seed() {
    return source.nextLong();
  }

  /** Uniform on [0, 1). */
  public double uniform() {
    return source.nextDouble();
  }

  /** Standard normal. */
  public double normal() {
    return normal.sample();
  }

  /** An index drawn from {@code count} probabilities that lie {@code stride} apart. */
  public int category(double[] probabilities, int first, int stride, int count) {
    double rest = uniform();
    int index = 0;
    while (index < count - 1 && (rest -= probabilities[first + index * stride]) >= 0) {
      index++;
    }
    return index;
  }

  /** An index drawn with the given probabilities. */
  public int category(double[] probabilities) {
    return category(probabilities, 0, 1, probabilities.length);
  }

  /**
   * Normal, truncated above at 0. For a mean of 0 or more it uses Robert's (1995) exponential
   * proposal, which accepts more often the further the bound lies in the tail.
   */
  public double negativeNormal(double mean, double sd) {
    if (mean < 0) {
      double draw;
      do {
        draw = mean + sd * normal();
      } while (draw > 0);
      return draw;
    }
    return -sd * excessOver(mean / sd);
  }

  /** How far a standard normal lies past a bound of 0 or more, given that it does. */
  private double excessOver(double bound) {
    if (!(bound < 1e150)) {
      return 0;
    }
    double scale = 2 / (bound + Math.sqrt(bound * bound + 4));
    double excess;
    do {
      excess = scale * exponential.sample();
    } while ((excess - scale) * (excess - scale) > 2 * exponential.sample());
    return excess;
  }

  /**
   * Gamma with scale 1, by Marsaglia and Tsang (2000), whose d and c are kept for the last shape.
   * Never 0. Their log acceptance probability is at least -x^4 / (108 d min(1, root)). At large
   * shapes that bound accepts nearly every draw without a logarithm.
   */
  public double gamma(double shape) {
    if (shape != lastShape) {
      lastShape = shape;
      d = shape < 1 ? shape + 2.0 / 3 : shape - 1.0 / 3;
      c = 1 / Math.sqrt(9 * d);
    }
    double x;
    double root;
    double u;
    do {
      x = normal();
      root = 1 + c * x;
      u = uniform();
    } while (!squeezed(x, root, u) && !acceptsExactly(x, root, u));
    double draw = d * root * root * root;
    return shape < 1 ? shrunk(draw, shape) : draw;
  }

  /** The squeeze test. Two comparisons are faster here than {@link Math#min}. */
  private boolean squeezed(double x, double root, double u) {
    double bound = u * 108 * d;
    double fourth = x * x * x * x;
    return bound > fourth && bound * root > fourth;
  }

  private boolean acceptsExactly(double x, double root, double u) {
    double cube = root * root * root;
    return root > 0 && Elementary.log(1 - u) < x * x / 2 + d * (1 - cube + Elementary.log(cube));
  }

  /** Turns a Gamma(shape + 1) draw into a Gamma(shape) draw, for a shape below 1. */
  private double shrunk(double draw, double shape) {
    return Math.max(1e-300, draw * Elementary.exp(-exponential.sample() / shape));
  }
}
