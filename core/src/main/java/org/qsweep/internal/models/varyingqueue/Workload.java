package org.qsweep.internal.models.varyingqueue;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.schedule.Schedule;

/**
 * The jobs of a schedule: all of the system but its servers.
 *
 * @param patience null if jobs wait for ever
 * @param target the wait that the service level counts, or NaN
 * @param identity the parameters in their canonical form
 */
record Workload(
    Schedule schedule,
    Distribution service,
    @Nullable Distribution patience,
    double target,
    String identity) {
  double serviceRate() {
    return 1 / service.mean();
  }

  /** One over the mean patience, or 0. */
  double abandonRate() {
    return patience == null ? 0 : 1 / patience.mean();
  }

  boolean hasTarget() {
    return !Double.isNaN(target);
  }

  /** Whether the service and any patience are exponential, and independent from job to job. */
  boolean isMarkovian() {
    return service.isExponential() && (patience == null || patience.isExponential());
  }

  /** The offered work over the time of these servers, in the whole schedule. */
  double load(int[] servers) {
    return schedule.arrivals()
        * service.mean()
        / schedule.length()
        / IntStream.of(servers).asDoubleStream().sum();
  }

  /** Whether a job could be left for ever with no server. */
  boolean strands(int[] servers) {
    return patience == null
        && (schedule.isPeriodic()
            ? IntStream.of(servers).allMatch(n -> n == 0)
            : servers[servers.length - 1] == 0);
  }

  /**
   * Whether the queue would grow from one repetition of the schedule to the next, unless its load
   * is below 1.
   */
  boolean canOverload() {
    return patience == null && schedule.isPeriodic();
  }
}
