package org.qsweep.internal.models.priority;

import org.qsweep.internal.theory.queueing.FifoStation;

/** The jobs of one priority. */
record JobClass(ScaledTimes arrival, ScaledTimes service) {
  double load() {
    return service.mean() / arrival.mean();
  }

  /** The rough nanoseconds that it takes to draw one job. */
  double cost() {
    return arrival.cost() + service.cost();
  }

  /** The server as this class would find it without the other. */
  FifoStation alone() {
    return new FifoStation(service.shape(), 1, load(), arrival.scv());
  }
}
