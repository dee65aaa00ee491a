package org.qsweep.model;

import java.util.List;
import org.qsweep.distribution.Distribution;

/**
 * A random time whose rare long draws weigh on some means. A draw of x times the distribution's
 * mean adds about {@code weight} × x^{@code power} to their sums over the jobs. Rough figures will
 * do. For a percentile it is the number of jobs that the draw pushes beyond it, so the weight has a
 * unit there.
 *
 * @param node where it is drawn, or empty
 * @param perJob the mean number of draws for each job
 * @param power 2 for a service that holds up the jobs behind it, 1 for a time that counts once
 * @param weight beside the other tails of the same metric, in any unit
 */
public record Tail(
    String node,
    Distribution law,
    double perJob,
    double power,
    double weight,
    List<Metric> metrics) {
  /**
   * A time that weighs on no mean, such as the gap before a job. It still enters the controls,
   * which are not used in a run that is too short to meet its long draws.
   */
  public static Tail ofControls(Distribution law, double perJob) {
    return of(law, perJob, 1, List.of());
  }

  /** A time of the whole system, where no other needs to be weighed against it. */
  public static Tail of(Distribution law, double perJob, double power, List<Metric> metrics) {
    return new Tail("", law, perJob, power, 1, metrics);
  }
}
