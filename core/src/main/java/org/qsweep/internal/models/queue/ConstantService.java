package org.qsweep.internal.models.queue;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.foundation.numeric.PoissonWeights;
import org.qsweep.internal.theory.workload.SolvedTime;

/**
 * M/D/N, after Crommelin. One service time later the queue is max(0, Q + A − N), where A is the
 * Poisson number of arrivals, so Q is the maximum of a random walk. Its ladder heights come from
 * the iteration of Grassmann and Jain, and the distribution of the wait from Franx's sum. Nothing
 * subtracts.
 */
final class ConstantService {
  private static final int MOST_ITERATIONS = 1000;

  private final ServerPool pool;

  /** P(Q &gt; j), as far as its ratio still changes. */
  private final double[] longer;

  private final double meanQueue;

  static Optional<Exact.Plan> plan(ServerPool pool) {
    if (!pool.isLossless() || !pool.arrival().isExponential() || pool.service().variance() > 0) {
      return Optional.empty();
    }
    double cost = 1 - pool.load() < 1e-8 ? Double.POSITIVE_INFINITY : 3e5 + 1e4 * pool.servers();
    return Optional.of(new Exact.Plan(cost, () -> solve(pool)));
  }

  static SteadyState solve(ServerPool pool) {
    PoissonWeights arrivals = PoissonWeights.reaching(pool.load() * pool.servers(), pool.servers());
    if (arrivals.at(pool.servers()) < 1e-200) {
      return SteadyState.withoutWaits(pool, 0, 1);
    }
    ConstantService queue = new ConstantService(pool, arrivals);
    double service = pool.service().mean();
    double waiting = queue.waitTail(0);
    double scale = 1 / (pool.fullRate() * (1 - pool.load()));
    Law wait = SolvedTime.of(queue::waitTail, scale);
    Law response =
        new Law() {
          @Override
          public double cdf(double x) {
            return wait.cdf(x - service);
          }

          @Override
          public double survival(double x) {
            return wait.survival(x - service);
          }

          @Override
          public boolean resolves(double x) {
            return true;
          }

          @Override
          public double quantile(double p) {
            return service + wait.quantile(p);
          }
        };
    return SteadyState.lossless(
        waiting,
        queue.meanQueue / pool.lambda(),
        Optional.of(WaitDistributions.lossless(queue::waitTail, response, scale)));
  }

  private ConstantService(ServerPool pool, PoissonWeights arrivals) {
    this.pool = pool;
    int n = pool.servers();
    double[] rises = new double[arrivals.end() - n];
    double[] falls = new double[n - arrivals.first() + 1];
    ladders(arrivals, n, rises, falls);
    // The slope of the factorisation at 1 gives P(Q = 0) without a subtraction.
    double empty = n * (1 - pool.load()) / mean(falls);
    meanQueue = mean(rises) / empty;
    longer = new double[4 * rises.length];
    for (int j = rises.length - 2; j >= 0; j--) {
      longer[j] = longer[j + 1] + rises[j + 1];
    }
    for (int j = 0; j < longer.length; j++) {
      for (int i = 1; i <= j && i < rises.length; i++) {
        longer[j] += rises[i] * longer[j - i];
      }
    }
  }

  /**
   * Fills in the distributions of the first step to above the start, and of the first to it or
   * below.
   */
  private static void ladders(PoissonWeights arrivals, int n, double[] rises, double[] falls) {
    double before = 0;
    for (int pass = 0; pass < MOST_ITERATIONS; pass++) {
      for (int j = falls.length - 1; j >= 0; j--) {
        falls[j] = arrivals.at(n - j) + shiftedDot(rises, falls, j);
      }
      double total = Matrices.sum(falls);
      Arrays.setAll(falls, j -> falls[j] / total);
      for (int j = rises.length - 1; j > 0; j--) {
        rises[j] = (arrivals.at(n + j) + shiftedDot(falls, rises, j)) / (1 - falls[0]);
      }
      double now = mean(rises);
      if (Math.abs(now - before) <= 1e-14 * now) {
        return;
      }
      before = now;
    }
    throw new ArithmeticException("the ladder heights do not converge");
  }

  /** Σ a[i] b[i + shift] over i from 1. */
  private static double shiftedDot(double[] a, double[] b, int shift) {
    double sum = 0;
    for (int i = 1; i < a.length && i + shift < b.length; i++) {
      sum += a[i] * b[i + shift];
    }
    return sum;
  }

  private static double mean(double[] distribution) {
    double sum = 0;
    for (int j = 1; j < distribution.length; j++) {
      sum += j * distribution[j];
    }
    return sum;
  }

  private double queueTail(double j) {
    int last = longer.length - 1;
    if (j <= last) {
      return j < 0 ? 1 : longer[(int) j];
    }
    return longer[last] < 1e-290
        ? 0
        : longer[last] * FastMath.pow(longer[last] / longer[last - 1], j - last);
  }

  /** With k − 1 whole services in x: P(Q + A ≥ kN), where A arrive in the rest of the k-th. */
  private double waitTail(double x) {
    double services = x / pool.service().mean();
    double k = Math.floor(services) + 1;
    PoissonWeights arrivals =
        PoissonWeights.reaching((k - services) * pool.load() * pool.servers(), pool.servers());
    return arrivals.mean(j -> queueTail(k * pool.servers() - j - 1));
  }
}
