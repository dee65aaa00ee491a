package org.qsweep.internal.models.forkjoin;

import java.util.Optional;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.MultiServer;
import org.qsweep.internal.theory.tails.TailAt;

/**
 * The fork-join network at one point.
 *
 * @param shared whether both branches see the same arrivals, as in the real system
 * @param monitor the time that the synchronizer spends on each partner; none if it is ideal
 * @param jointDistribution whether the joint distribution of the queue lengths is wanted
 */
record ForkJoinSystem(
    double arrivalRate,
    Branch a,
    Branch b,
    boolean shared,
    Optional<Distribution> monitor,
    boolean jointDistribution,
    TailAt tailAt) {
  /** A network with an ideal synchronizer. */
  ForkJoinSystem(double arrivalRate, Branch a, Branch b, boolean shared) {
    this(arrivalRate, a, b, shared, Optional.empty(), false, TailAt.NONE);
  }

  /** In jobs. Successive sojourns at infinitely many servers are independent. */
  double relaxation() {
    return Stream.of(a, b)
        .mapToDouble(branch -> MultiServer.relaxation(branch.load(), branch.servers()))
        .max()
        .orElseThrow();
  }

  /** Each job brings the monitor two partners. */
  double monitorLoad() {
    return monitor.map(time -> 2 * arrivalRate * time.mean()).orElse(0.0);
  }

  /** Why a method that knows only the ideal synchronizer cannot be the reference, if it cannot. */
  Optional<String> whyNotIdeal() {
    return monitor.map(
        time -> "it does not model the monitor's time; use the methods events and ideal");
  }
}
