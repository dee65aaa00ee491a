package org.qsweep.internal.models.queue;

import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.theory.workload.RenewalArrivals;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;

/** GI/M/N, by {@link RenewalArrivals}. */
final class ExponentialService {
  private ExponentialService() {}

  static Optional<Exact.Plan> plan(ServerPool pool) {
    if (!pool.isLossless() || !pool.service().isExponential()) {
      return Optional.empty();
    }
    double cost = RenewalArrivals.cost(pool.arrival(), pool.servers());
    return Optional.of(new Exact.Plan(cost, () -> solve(pool)));
  }

  static SteadyState solve(ServerPool pool) {
    double service = pool.service().mean();
    RenewalArrivals wait =
        RenewalArrivals.solve(pool.arrival(), service, pool.servers(), pool.load());
    double rate = wait.rate();
    double waiting = wait.probability();
    SolvedTime response = Sojourns.afterExponentialWait(waiting, rate * service, service);
    return SteadyState.lossless(
        waiting,
        waiting / rate,
        Optional.of(
            WaitDistributions.lossless(
                x -> waiting * FastMath.exp(-rate * x), response, 1 / rate)));
  }
}
