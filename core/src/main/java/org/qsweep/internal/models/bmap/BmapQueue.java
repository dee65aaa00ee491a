package org.qsweep.internal.models.bmap;

import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.FifoStation;

/**
 * The queue at one point.
 *
 * @param clock θ, the rate at which the arrivals step
 */
record BmapQueue(Arrivals arrivals, double clock, Distribution service, double load) {
  /** With the arrivals' rates as they were given. */
  static BmapQueue of(Arrivals arrivals, Distribution service) {
    double clock = arrivals.clock();
    return new BmapQueue(arrivals, clock, service, clock * arrivals.jobsPerTick() * service.mean());
  }

  /** With all the arrivals' rates multiplied by the factor that gives this load. */
  static BmapQueue atLoad(Arrivals arrivals, Distribution service, double load) {
    return new BmapQueue(arrivals, load / arrivals.jobsPerTick() / service.mean(), service, load);
  }

  /** λ, in jobs. */
  double arrivalRate() {
    return clock * arrivals.jobsPerTick();
  }

  /** The server, behind arrivals with this index of dispersion. */
  FifoStation server(double dispersion) {
    return new FifoStation(service, 1, load, dispersion);
  }

  /** Without a variance of the service, the mean wait and numbers in system are infinite. */
  boolean hasMeans() {
    return server(1).hasMeanWait();
  }
}
