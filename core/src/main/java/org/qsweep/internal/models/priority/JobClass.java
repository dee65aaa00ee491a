package org.qsweep.internal.models.priority;

/** The jobs of one priority. */
record JobClass(ScaledTimes arrival, ScaledTimes service) {
  double load() {
    return service.mean() / arrival.mean();
  }

  /** The rough nanoseconds that it takes to draw one job. */
  double cost() {
    return arrival.cost() + service.cost();
  }
}
