package org.qsweep.internal.theory.tails;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * Estimates the probability that a job stays longer than x in any of some single-server queues with
 * the same arrivals, by Siegmund's method ("Importance sampling in the Monte Carlo study of
 * sequential tests"), mixed over the queues.
 *
 * <p>Seen backwards from a job, its stay in queue i is the highest point ever reached by the walk
 * W_i = S_i0 + Σ (S_ij − A_j). A path picks one queue, draws the gaps and that queue's services
 * tilted, and stops when any walk passes x. Its weight is the likelihood ratio 1 / Σ
 * p_i·e^(θ_i·W_i) / M_i, where p_i is the chance of picking queue i and M_i = E[e^(θ_i·S_i)].
 *
 * <p>It does not matter by how much a walk passes x. So the last service enters the ratio only
 * through the probability that it is long enough, tilted and plain. That removes the noise of the
 * overshoot, which at a light load would be nearly all the noise.
 */
final class TiltedPaths {
  private final TiltedQueue[] queues;
  private final double limit;
  private final DoubleSupplier[] gaps;
  private final DoubleSupplier[] tilted;
  private final DoubleSupplier[] plain;
  private final double[] chances;
  private final DiscreteSampler pick;

  /** Each walk before the latest job's service, and that service. */
  private final double[] walks;

  private final double[] services;

  TiltedPaths(List<TiltedQueue> all, double limit, UniformRandomProvider random) {
    this.limit = limit;
    queues = all.toArray(TiltedQueue[]::new);
    int count = queues.length;
    gaps = new DoubleSupplier[count];
    tilted = new DoubleSupplier[count];
    plain = new DoubleSupplier[count];
    walks = new double[count];
    services = new double[count];
    double[] odds = new double[count];
    double slowest = all.stream().mapToDouble(TiltedQueue::theta).min().orElseThrow();
    for (int i = 0; i < count; i++) {
      TiltedQueue queue = queues[i];
      boolean same = i > 0 && queue == queues[i - 1];
      gaps[i] = same ? gaps[i - 1] : queue.tiltedGap.sampler(random);
      tilted[i] = same ? tilted[i - 1] : queue.tiltedService.sampler(random);
      plain[i] = same ? plain[i - 1] : queue.service.sampler(random);
      // In proportion to each queue's own tail, roughly.
      odds[i] = FastMath.exp((slowest - queue.theta()) * limit);
    }
    chances = Matrices.scaled(1 / Matrices.sum(odds), odds);
    pick = GuideTableDiscreteSampler.of(random, chances);
  }

  /**
   * The mean weight of so many paths.
   *
   * @param ownService whether the job's own service counts, as in its response, or only its wait
   */
  double estimate(long paths, boolean ownService) {
    double sum = 0;
    for (long path = 0; path < paths; path++) {
      sum += path(ownService);
    }
    return sum / paths;
  }

  private double path(boolean ownService) {
    int picked = pick.sample();
    Arrays.fill(walks, 0);
    Arrays.fill(services, 0);
    boolean passed = ownService && serve(picked, 0);
    long jobs = 0;
    for (; !passed; jobs++) {
      passed = serve(picked, gaps[picked].getAsDouble());
    }
    double ratio = 0;
    for (int i = 0; i < queues.length; i++) {
      TiltedQueue queue = queues[i];
      double room = limit - walks[i];
      double exponent =
          queue.theta() * walks[i]
              - (double) jobs * queue.logGrowth
              - (ownService ? queue.logMoment() : 0);
      exponent +=
          services[i] > room
              ? queue.logMoment()
                  + FastMath.log(queue.tiltedService.survival(room) / queue.service.survival(room))
              : queue.theta() * services[i];
      ratio += chances[i] > 0 ? chances[i] * FastMath.exp(exponent) : 0;
    }
    return 1 / ratio;
  }

  /**
   * Goes back by one gap, draws that job's services, and says whether a walk has passed the limit.
   */
  private boolean serve(int picked, double gap) {
    boolean passed = false;
    for (int i = 0; i < walks.length; i++) {
      double walk = walks[i] + services[i] - gap;
      double service = (i == picked ? tilted[i] : plain[i]).getAsDouble();
      walks[i] = walk;
      services[i] = service;
      passed |= service > limit - walk;
    }
    return passed;
  }
}
