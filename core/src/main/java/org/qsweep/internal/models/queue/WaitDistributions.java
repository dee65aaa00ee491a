package org.qsweep.internal.models.queue;

import java.util.function.DoubleUnaryOperator;
import org.qsweep.distribution.Distribution;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Piecewise;
import org.qsweep.internal.theory.workload.SolvedTime;

/**
 * The distributions of an admitted job's times.
 *
 * @param waitTail the probability that it waits longer than x
 * @param servedWithin the probability that its service starts within x
 * @param response of a job that is served
 * @param scale the rough size of a wait above 0
 * @param floor the least value of {@code waitTail} that is resolved
 */
record WaitDistributions(
    DoubleUnaryOperator waitTail,
    DoubleUnaryOperator servedWithin,
    Law response,
    double scale,
    double floor) {
  /** The least tail that a table resolves. */
  static final double TABLE_FLOOR = 1e-10;

  /** Of a table, as a share of its values. */
  static final double TOLERANCE = 1e-10;

  /** The probability at which a service's tail is cut. */
  private static final double NEGLIGIBLE = 1e-16;

  Law waitDistribution() {
    return SolvedTime.downTo(
        floor, x -> Math.max(0, Math.min(1, waitTail.applyAsDouble(x))), scale);
  }

  /**
   * Of a queue that serves every job, where the tail of the wait keeps its digits however small it
   * is.
   */
  static WaitDistributions lossless(DoubleUnaryOperator waitTail, Law response, double scale) {
    return lossless(waitTail, response, scale, 0);
  }

  /** Of a queue that serves every job. */
  static WaitDistributions lossless(
      DoubleUnaryOperator waitTail, Law response, double scale, double floor) {
    return new WaitDistributions(
        waitTail, x -> 1 - waitTail.applyAsDouble(x), response, scale, floor);
  }

  /**
   * From the waits of the jobs that are served. A job's own service is independent of its wait.
   *
   * @param atOnce the probability of being served without a wait
   * @param density of being served after the wait x
   */
  static WaitDistributions of(
      DoubleUnaryOperator waitTail,
      double atOnce,
      Piecewise density,
      Distribution service,
      double scale) {
    Piecewise later = density.tail();
    double served = atOnce + later.at(0);
    Piecewise unfinished = survival(service, service.quantile(1 - NEGLIGIBLE));
    SolvedTime response =
        SolvedTime.downTo(
            TABLE_FLOOR,
            x ->
                (atOnce * service.survival(x) + later.at(x) + unfinished.convolution(density, x))
                    / served,
            service.mean() + scale * later.at(0) / served);
    return new WaitDistributions(waitTail, x -> served - later.at(x), response, scale, TABLE_FLOOR);
  }

  /** The table of a distribution's survival function up to an end. */
  static Piecewise survival(Distribution distribution, double end) {
    double[] edges =
        Piecewise.edges(
            0,
            end,
            0,
            distribution.quantile(0.5) + distribution.mean() / 1000,
            distribution.breakpoints());
    return Piecewise.fit(distribution::survival, edges, 1e-11, 1e-9);
  }
}
