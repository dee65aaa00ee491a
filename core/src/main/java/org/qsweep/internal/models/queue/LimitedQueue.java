package org.qsweep.internal.models.queue;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.qsweep.internal.foundation.numeric.MarkovChains;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * PH/PH/N with a capacity or an exponential patience. The levels are folded from the top, which
 * gives what arrivals find. An admitted job then counts down the jobs ahead of it.
 */
final class LimitedQueue {
  /** Levels whose weight is this far below the peak, as a logarithm, are left out at first. */
  private static final double DEPTH = 40;

  private static final int DEEPEST = 1_000_000;

  /** The share of the arrivals that may find the top of a queue that was cut short. */
  private static final double NEGLIGIBLE = 1e-14;

  private LimitedQueue() {}

  /** The waiting jobs that matter, by a diffusion's estimate; infinite if they are too many. */
  static double depth(ServerPool pool) {
    double noise = pool.lambda() * pool.arrival().scv() + pool.fullRate() * pool.service().scv();
    double theta = pool.abandonRate();
    double fall = 0;
    int depth = 0;
    while (depth < pool.room() && fall < DEPTH) {
      if (++depth > DEEPEST) {
        return Double.POSITIVE_INFINITY;
      }
      double down = pool.fullRate() + depth * theta;
      fall += Math.max(0, down - pool.lambda()) / Math.max(down, (noise + depth * theta) / 2);
    }
    return depth;
  }

  static SteadyState solve(ServerPool pool, PhaseLevels levels) {
    for (int depth = (int) depth(pool); ; depth = (int) Math.min(pool.room(), 2L * depth)) {
      double[][] found = found(levels, depth, pool.abandonRate());
      double[] weights = Matrices.rowSums(found);
      double blocked = weights[depth + 1];
      double admitted = Matrices.sum(Arrays.copyOf(weights, depth + 1));
      if (depth == pool.room() || !(blocked > NEGLIGIBLE * (admitted - weights[0]))) {
        blocked = depth == pool.room() ? blocked : 0;
        double[][] ahead = Matrices.scaled(1 / admitted, Arrays.copyOfRange(found, 1, depth + 1));
        return waits(
            pool,
            levels,
            ahead,
            weights[0] / admitted,
            blocked / (blocked + admitted),
            admitted / (blocked + admitted));
      }
    }
  }

  /** The rates of the arrivals that find a free server, then 0, 1, … {@code depth} jobs waiting. */
  private static double[][] found(PhaseLevels levels, int depth, double theta) {
    double[][][] ratios = new double[depth][][];
    double[][] returns = levels.entries();
    for (int k = depth; k > 0; k--) {
      double[][] times = levels.times(returns, k * theta);
      ratios[k - 1] = levels.atArrival(times);
      returns = levels.returns(times, k * theta);
    }
    PhaseLevels.Found first = levels.found(returns);
    double[][] found = new double[depth + 2][];
    found[0] = new double[] {first.free()};
    found[1] = first.busy();
    // Under overload the rates grow without bound, so each has an exponent of its own.
    int[] exponents = new int[depth + 2];
    int largest = 0;
    for (int k = 2; k < found.length; k++) {
      double[] next = Matrices.times(found[k - 1], ratios[k - 2]);
      int shift = Math.max(0, Math.getExponent(Matrices.sum(next)));
      found[k] = Matrices.scaled(Math.scalb(1.0, -shift), next);
      largest += shift;
      exponents[k] = largest;
    }
    for (int k = 0; k < found.length; k++) {
      found[k] = Matrices.scaled(Math.scalb(1.0, exponents[k] - largest), found[k]);
    }
    return found;
  }

  /** From the probabilities that an admitted job has 0, 1, … jobs ahead of it in the queue. */
  private static SteadyState waits(
      ServerPool pool,
      PhaseLevels levels,
      double[][] ahead,
      double free,
      double blocked,
      double admitted) {
    double theta = pool.abandonRate();
    int n = levels.moves.length;
    // By the crew's state: the chance to be served, the mean wait, and the part of it that ends so.
    double[] chance = new double[n];
    Arrays.fill(chance, 1);
    double[] wait = new double[n];
    double[] rewarded = new double[n];
    double served = free;
    double meanWait = 0;
    double servedWait = 0;
    for (int k = 0; k < ahead.length; k++) {
      double[][] advances = levels.advances(k * theta);
      double[] exits =
          DoubleStream.of(Matrices.rowSums(advances)).map(rate -> rate + theta).toArray();
      double[][] times = MarkovChains.visits(levels.moves, exits);
      chance = Matrices.times(times, Matrices.times(advances, chance));
      wait =
          Matrices.times(
              times,
              DoubleStream.of(Matrices.times(advances, wait)).map(rest -> rest + 1).toArray());
      rewarded = Matrices.times(advances, rewarded);
      Matrices.add(rewarded, 1, chance);
      rewarded = Matrices.times(times, rewarded);
      served += Matrices.dot(ahead[k], chance);
      meanWait += Matrices.dot(ahead[k], wait);
      servedWait += Matrices.dot(ahead[k], rewarded);
    }
    double waiting = Matrices.sum(Matrices.rowSums(ahead));
    if (waiting == 0) {
      return SteadyState.withoutWaits(pool, blocked, admitted);
    }
    Optional<WaitDistributions> distributions =
        new QueueCountdown(levels, theta)
            .distributions(ahead, free, pool.service(), meanWait / waiting);
    return new SteadyState(
        blocked,
        admitted,
        served,
        theta * meanWait,
        waiting,
        meanWait,
        servedWait / served,
        distributions);
  }
}
