package org.qsweep.internal.models.queue;

import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.stages.LimitedStation;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Parameter;

/**
 * The system at one point.
 *
 * @param capacity jobs in the system, or {@link Parameter#INFINITE}
 * @param patience null if jobs wait for ever
 * @param target the wait that the service level counts, or NaN
 */
record ServerPool(
    Distribution arrival,
    Distribution service,
    int servers,
    int capacity,
    @Nullable Distribution patience,
    double target,
    TailAt tailAt) {
  double lambda() {
    return 1 / arrival.mean();
  }

  /** The offered work over the servers' time. */
  double load() {
    return service.mean() / arrival.mean() / servers;
  }

  /** The rate at which jobs end while all servers are busy. */
  double fullRate() {
    return servers / service.mean();
  }

  boolean isBounded() {
    return capacity != Parameter.INFINITE;
  }

  /** The places for waiting jobs, or {@link Parameter#INFINITE}. */
  int room() {
    return isBounded() ? capacity - servers : Parameter.INFINITE;
  }

  LimitedStation.Size size() {
    return new LimitedStation.Size(servers, room());
  }

  boolean hasTarget() {
    return !Double.isNaN(target);
  }

  FifoStation station() {
    return FifoStation.of(arrival, service, servers);
  }

  /** Whether the mean wait is finite. */
  boolean hasMeanWait() {
    return !isLossless() || station().hasMeanWait();
  }

  /** Whether every job is served. */
  boolean isLossless() {
    return !isBounded() && patience == null;
  }

  /** One over the mean patience, or 0. */
  double abandonRate() {
    return patience == null ? 0 : 1 / patience.mean();
  }

  /** The mean of the arrivals' and the service's scv. */
  double variability() {
    return (arrival.scv() + service.scv()) / 2;
  }

  /** This system with every distribution exponential, of the same mean. */
  ServerPool markovian() {
    return new ServerPool(
        Distribution.exponential(arrival.mean()),
        Distribution.exponential(service.mean()),
        servers,
        capacity,
        patience == null ? null : Distribution.exponential(patience.mean()),
        target,
        tailAt);
  }
}
