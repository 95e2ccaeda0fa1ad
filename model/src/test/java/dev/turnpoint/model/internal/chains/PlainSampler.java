package dev.turnpoint.model.internal.chains;

import dev.turnpoint.model.Form;
import dev.turnpoint.model.Priors;
import dev.turnpoint.model.Variance;
import dev.turnpoint.model.internal.likelihood.DesignMatrix;
import dev.turnpoint.model.internal.likelihood.ModelDimensions;
import dev.turnpoint.model.internal.likelihood.Parameters;
import dev.turnpoint.model.internal.likelihood.Textbook;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The paper's sampler for two regimes as a textbook would write it: each step loops over the data.
 * It shares no arithmetic with the engine, and is the yardstick for its answers and its speed.
 */
final class PlainSampler implements Runnable {
  final Parameters p;
  final int[] path;

  private final Panel panel;
  private final Priors priors;
  private final int lags;
  private final int stateLags;
  private final UniformRandomProvider random;
  private final ZigguratSampler.NormalizedGaussian normal;

  /** Starts from the weakest periods, as the engine's first chain does. */
  PlainSampler(Panel panel, long seed) {
    this.panel = panel;
    DesignMatrix design = new DesignMatrix(panel);
    path = StartingPaths.weakest(design);
    priors = panel.spec().priors();
    lags = panel.spec().lags();
    stateLags = panel.spec().form() == Form.A ? lags : 0;
    p = new Parameters(ModelDimensions.of(panel.spec()), panel.size());
    Arrays.setAll(p.variance, regime -> design.sampleVariance.clone());
    random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    normal = ZigguratSampler.NormalizedGaussian.of(random);
  }

  /** One pass through all the conditionals. */
  @Override
  public void run() {
    for (int i = 0; i < panel.size(); i++) {
      drawMeans(i);
      drawVariances(i);
    }
    for (int group = 0; lags > 0 && group <= panel.groupOf(panel.size() - 1); group++) {
      drawAutoregression(group);
    }
    drawTransitions();
    drawPath();
  }

  private void drawMeans(int i) {
    double[] y = panel.row(i);
    double zz = priors.delta().precision();
    double cc = priors.mean().precision();
    double zc = 0;
    double zy = zz * priors.delta().mean();
    double cy = cc * priors.mean().mean();
    for (int t = lags; t < y.length; t++) {
      double net = y[t];
      double z = 1 - path[t];
      double c = 1;
      for (int m = 1; m <= lags; m++) {
        net -= p.pooled[m - 1][i] * y[t - m];
        z -= m <= stateLags ? p.pooled[m - 1][i] * (1 - path[t - m]) : 0;
        c -= m <= stateLags ? p.pooled[m - 1][i] : 0;
      }
      if (!Double.isNaN(net)) {
        double weight = 1 / p.variance[path[t]][i];
        zz += weight * z * z;
        zc += weight * z * c;
        cc += weight * c * c;
        zy += weight * z * net;
        cy += weight * c * net;
      }
    }
    double precision = zz - zc * zc / cc;
    double delta = negativeNormal((zy - zc * cy / cc) / precision, 1 / Math.sqrt(precision));
    p.mean[1][i] = (cy - zc * delta) / cc + normal.sample() / Math.sqrt(cc);
    p.mean[0][i] = p.mean[1][i] + delta;
  }

  /** By rejection, or by inverting the distribution function where most draws would be rejected. */
  private double negativeNormal(double mean, double sd) {
    if (mean > sd) {
      double below = Erf.erfc(mean / sd / Math.sqrt(2));
      return mean - sd * Math.sqrt(2) * Erf.erfcInv(below * (1 - random.nextDouble()));
    }
    double draw;
    do {
      draw = mean + sd * normal.sample();
    } while (draw > 0);
    return draw;
  }

  private void drawVariances(int i) {
    double[] squares = new double[2];
    double[] count = new double[2];
    for (int t = lags; t < path.length; t++) {
      double error = residual(i, t, history(t));
      if (!Double.isNaN(error)) {
        squares[path[t]] += error * error;
        count[path[t]]++;
      }
    }
    double ratio = p.variance[0][i] / p.variance[1][i];
    Priors.InverseGamma prior = priors.variance();
    p.variance[1][i] =
        (prior.scale() + (squares[0] / ratio + squares[1]) / 2)
            / gamma(prior.shape() + (count[0] + count[1]) / 2);
    if (panel.spec().variance() == Variance.SWITCHING) {
      double n = Math.max(1, count[0]);
      prior = priors.varianceRatio().orElse(new Priors.InverseGamma(n / 2, (n + 2) / 2));
      ratio =
          (prior.scale() + squares[0] / p.variance[1][i] / 2) / gamma(prior.shape() + count[0] / 2);
    }
    p.variance[0][i] = ratio * p.variance[1][i];
  }

  private void drawAutoregression(int group) {
    int[] members =
        IntStream.range(0, panel.size()).filter(i -> panel.groupOf(i) == group).toArray();
    double[][] xx = new double[lags][lags];
    double[] xy = new double[lags];
    double[] x = new double[lags + 1];
    for (int i : members) {
      for (int t = lags; t < path.length; t++) {
        boolean complete = true;
        for (int m = 0; m <= lags; m++) {
          x[m] = panel.row(i)[t - m] - (m <= stateLags ? p.mean[path[t - m]][i] : 0);
          complete &= !Double.isNaN(x[m]);
        }
        for (int a = 0; complete && a < lags; a++) {
          xy[a] += x[a + 1] * x[0] / p.variance[path[t]][i];
          for (int b = 0; b < lags; b++) {
            xx[a][b] += x[a + 1] * x[b + 1] / p.variance[path[t]][i];
          }
        }
      }
    }
    for (int a = 0; a < lags; a++) {
      xx[a][a] += priors.autoregression().precision();
      xy[a] += priors.autoregression().precision() * priors.autoregression().mean();
    }
    RealMatrix covariance = MatrixUtils.inverse(MatrixUtils.createRealMatrix(xx));
    RealMatrix root = new CholeskyDecomposition(covariance, 1e-6, 0).getL();
    RealVector phi;
    do {
      phi =
          covariance
              .operate(MatrixUtils.createRealVector(xy))
              .add(root.operate(MatrixUtils.createRealVector(normal.samples(lags).toArray())));
    } while (!Textbook.hasStableRoots(phi.toArray()));
    for (int i : members) {
      for (int a = 0; a < lags; a++) {
        p.pooled[a][i] = phi.getEntry(a);
      }
    }
  }

  private void drawTransitions() {
    int[][] moves = new int[2][2];
    for (int t = 1; t < path.length; t++) {
      moves[path[t - 1]][path[t]]++;
    }
    double stayLow = beta(priors.stayRecession(), moves[0][0], moves[0][1]);
    double stayHigh = beta(priors.stayExpansion(), moves[1][1], moves[1][0]);
    double[][] proposal = {{stayLow, 1 - stayLow}, {1 - stayHigh, stayHigh}};
    if (random.nextDouble() < longRun(proposal, path[0]) / longRun(p.transition, path[0])) {
      System.arraycopy(proposal, 0, p.transition, 0, 2);
    }
  }

  private static double longRun(double[][] transition, int regime) {
    return transition[1 - regime][regime] / (transition[0][1] + transition[1][0]);
  }

  /** Forward filtering and backward sampling; bit m of a history is the regime m periods back. */
  private void drawPath() {
    int depth = Math.max(1, stateLags);
    int histories = 2 << depth;
    double[][] filtered = new double[path.length][histories];
    double[][] logDensity = logDensities();
    for (int t = 0; t < path.length; t++) {
      double[] now = filtered[t];
      for (int h = 0; h < histories; h++) {
        double predicted =
            t == 0
                ? (h < 2 ? longRun(p.transition, h) : 0)
                : p.transition[h >> 1 & 1][h & 1]
                    * (filtered[t - 1][h >> 1] + filtered[t - 1][h >> 1 | 1 << depth]);
        now[h] = Math.log(predicted) + logDensity[h % logDensity.length][t];
      }
      double largest = Arrays.stream(now).max().orElseThrow();
      double total = 0;
      for (int h = 0; h < histories; h++) {
        now[h] = Math.exp(now[h] - largest);
        total += now[h];
      }
      for (int h = 0; h < histories; h++) {
        now[h] /= total;
      }
    }
    int history = 0;
    double[] last = filtered[path.length - 1];
    for (double rest = random.nextDouble() - last[0]; rest > 0 && history < histories - 1; ) {
      rest -= last[++history];
    }
    for (int t = path.length - 1; t > 0; t--) {
      path[t] = history & 1;
      double low = filtered[t - 1][history >> 1];
      double high = filtered[t - 1][history >> 1 | 1 << depth];
      history = history >> 1 | (random.nextDouble() * (low + high) < low ? 0 : 1 << depth);
    }
    path[0] = history & 1;
  }

  private double[][] logDensities() {
    double[][] logDensity = new double[2 << stateLags][path.length];
    for (int h = 0; h < logDensity.length; h++) {
      for (int i = 0; i < panel.size(); i++) {
        double variance = p.variance[h & 1][i];
        double logVariance = Math.log(variance);
        for (int t = lags; t < path.length; t++) {
          double error = residual(i, t, h);
          if (!Double.isNaN(error)) {
            logDensity[h][t] -= (logVariance + error * error / variance) / 2;
          }
        }
      }
    }
    return logDensity;
  }

  private int history(int t) {
    int history = 0;
    for (int m = 0; m <= stateLags; m++) {
      history |= path[t - m] << m;
    }
    return history;
  }

  private double residual(int i, int t, int history) {
    double[] y = panel.row(i);
    double error = y[t] - p.mean[history & 1][i];
    for (int m = 1; m <= lags; m++) {
      error -= p.pooled[m - 1][i] * (y[t - m] - (m <= stateLags ? p.mean[history >> m & 1][i] : 0));
    }
    return error;
  }

  private double gamma(double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
  }

  private double beta(Priors.Beta prior, int stays, int leaves) {
    return ChengBetaSampler.of(random, prior.stay() + stays, prior.leave() + leaves).sample();
  }
}
