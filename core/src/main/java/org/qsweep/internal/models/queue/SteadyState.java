package org.qsweep.internal.models.queue;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.distribution.Law;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Result;

/**
 * What an exact theory finds, from which all the metrics follow.
 *
 * @param blocked the share of all arrivals that find the system full
 * @param admitted the rest, apart since either may be tiny
 * @param served the share of the admitted jobs that are served
 * @param abandoning the rest
 * @param waiting the share of the admitted jobs that wait
 * @param meanWait of an admitted job
 * @param servedWait the mean wait of a served job
 * @param distributions empty if they are out of reach
 */
record SteadyState(
    double blocked,
    double admitted,
    double served,
    double abandoning,
    double waiting,
    double meanWait,
    double servedWait,
    Optional<WaitDistributions> distributions) {

  /**
   * A distribution whose percentiles fall on these values exactly, where a search ends next to one.
   */
  private record WithAtoms(Law distribution, double[] atoms) implements Law {
    @Override
    public double cdf(double x) {
      return distribution.cdf(x);
    }

    @Override
    public double survival(double x) {
      return distribution.survival(x);
    }

    @Override
    public boolean resolves(double x) {
      return distribution.resolves(x);
    }

    @Override
    public double quantile(double p) {
      double found = distribution.quantile(p);
      return DoubleStream.of(atoms)
          .filter(atom -> Math.abs(atom - found) <= 1e-12 * atom)
          .findFirst()
          .orElse(found);
    }
  }

  /** Of a queue that serves every job. */
  static SteadyState lossless(
      double waiting, double meanWait, Optional<WaitDistributions> distributions) {
    return new SteadyState(0, 1, 1, 0, waiting, meanWait, meanWait, distributions);
  }

  /** Of a system in which no job waits, for want of either load or room. */
  static SteadyState withoutWaits(ServerPool pool, double blocked, double admitted) {
    return new SteadyState(
        blocked,
        admitted,
        1,
        0,
        0,
        0,
        0,
        Optional.of(new WaitDistributions(x -> 0, x -> 1, pool.service(), 1, 0)));
  }

  /** M/G/N/N, which is Erlang B whatever the distribution of the service. */
  static Optional<Exact.Plan> ofLossSystem(ServerPool pool) {
    if (pool.room() > 0 || !pool.arrival().isExponential()) {
      return Optional.empty();
    }
    return Optional.of(
        new Exact.Plan(
            2e4,
            () -> {
              double odds = pool.load() * OfferedWait.lastServerShare(pool);
              return withoutWaits(pool, odds / (1 + odds), 1 / (1 + odds));
            }));
  }

  void report(ServerPool pool, Result result) {
    double throughput = pool.lambda() * admitted * served;
    if (Double.isNaN(throughput + waiting + meanWait + servedWait)) {
      throw new ArithmeticException("the rates are too far apart for double-precision arithmetic");
    }
    if (meanWait < Double.POSITIVE_INFINITY) {
      double queue = pool.lambda() * admitted * meanWait;
      result.put(Metrics.WAIT_MEAN, meanWait);
      result.put(Metrics.RESPONSE_MEAN, servedWait + pool.service().mean());
      result.put(Metrics.IN_QUEUE, queue);
      result.put(Metrics.IN_SYSTEM, queue + throughput * pool.service().mean());
    } else {
      result.note(FifoStation.INFINITE_WAIT);
    }
    result.put(Metrics.WAIT_PROBABILITY, Math.min(1, waiting));
    result.put(Metrics.BLOCKING, blocked);
    result.put(Metrics.ABANDONING, admitted * abandoning);
    result.put(Metrics.THROUGHPUT, throughput);
    result.put(Metrics.UTILIZATION, Math.min(1, pool.load() * admitted * served));
    if (distributions.isEmpty()) {
      result.note(
          "the distribution of the wait would take too long to compute, so percentiles and the service level are left out");
      return;
    }
    Distribution patience = pool.patience();
    result.putLaw(
        Metrics.WAIT,
        new WithAtoms(
            distributions.get().waitDistribution(),
            patience == null ? new double[0] : patience.breakpoints()));
    result.putLaw(
        Metrics.RESPONSE,
        new WithAtoms(distributions.get().response(), pool.service().breakpoints()));
    pool.tailAt().put(result, TailAt.WAIT, distributions.get().waitDistribution());
    pool.tailAt().put(result, TailAt.RESPONSE, distributions.get().response());
    if (pool.hasTarget()) {
      double inTime = distributions.get().servedWithin().applyAsDouble(pool.target());
      result.put(Metrics.SERVICE_LEVEL, admitted * Math.max(0, Math.min(served, inTime)));
    }
  }
}
