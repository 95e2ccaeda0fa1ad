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
  private double lastSpread;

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
   * Normal, truncated above at 0. Past the mean it uses Robert's (1995) exponential proposal, which
   * gets better the further out the bound lies.
   */
  public double negativeNormal(double mean, double sd) {
    if (mean < 0) {
      double draw;
      do {
        draw = mean + sd * normal();
      } while (draw > 0);
      return draw;
    }
    double bound = mean / sd;
    if (!(bound < 1e150)) {
      return 0;
    }
    double scale = 2 / (bound + Math.sqrt(bound * bound + 4));
    double excess;
    do {
      excess = scale * exponential.sample();
    } while ((excess - scale) * (excess - scale) > 2 * exponential.sample());
    return -sd * excess;
  }

  /** Gamma with scale 1, by Marsaglia and Tsang (2000). Never 0. */
  public double gamma(double shape) {
    if (shape < 1) {
      return Math.max(1e-300, gamma(shape + 1) * Elementary.exp(-exponential.sample() / shape));
    }
    double d = shape - 1.0 / 3;
    if (shape != lastShape) {
      lastShape = shape;
      lastSpread = 1 / Math.sqrt(9 * d);
    }
    while (true) {
      double x = normal();
      double root = 1 + lastSpread * x;
      double v = root * root * root;
      double u = uniform();
      double square = x * x;
      if (root > 0
          && (u < 1 - 0.0331 * square * square
              || Elementary.log(u) < square / 2 + d * (1 - v + Elementary.log(v)))) {
        return d * v;
      }
    }
  }
}
