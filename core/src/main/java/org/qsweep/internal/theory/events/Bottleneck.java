package org.qsweep.internal.theory.events;

import org.qsweep.internal.theory.queueing.WorkloadControls;

/**
 * The drift controls of one busy station. Its shadow is a single server that gets the same tasks
 * and is as quick as all its servers together. If no task is ever cancelled, the shadow never holds
 * more work than the station, so it has a steady state whenever the station does.
 */
final class Bottleneck {
  private final WorkloadControls walk = new WorkloadControls();
  private final double share;
  private final double[] demands;

  /** When the shadow comes free. */
  private double free;

  Bottleneck(double servers, double[] demands) {
    share = 1 / servers;
    this.demands = demands;
  }

  void serviceDrawn(double now, double service, Draws from) {
    double work = work(now);
    walk.step(
        WorkloadControls.Draw.SERVICE,
        work,
        share * (service - from.mean),
        share * share * from.variance);
    free = now + work + share * service;
  }

  /** A gap that is shorter than the mean brings the next request's work that much earlier. */
  void gapDrawn(double now, int requestClass, double gap, Draws from) {
    double load = share * demands[requestClass] / from.mean;
    walk.step(
        WorkloadControls.Draw.GAP,
        work(now),
        load * (from.mean - gap),
        load * load * from.variance);
  }

  double[] endBatch(double now, long requests) {
    return walk.endBatch(work(now), requests);
  }

  /** Counts time from a new origin. */
  void shift(double origin) {
    free = work(origin);
  }

  private double work(double now) {
    return Math.max(0, free - now);
  }
}
