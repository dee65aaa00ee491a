package org.qsweep.internal.models.forkjoin;

import java.util.List;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;

/** What the methods of the fork-join model report. */
final class Metrics {
  /** The time that the first partner waits for the second. */
  static final String SYNC_WAIT = "sync_wait";

  /** The number of partners that wait, at a random moment. */
  static final String OCCUPANCY = "sync_occupancy";

  /** The number of equiprobable bins that Vyshenski, Grigoriev and Dubenskaya use. */
  private static final int BINS = 30;

  static final Metric SYNC_WAIT_MEAN =
      Metric.nonNegative("sync_wait_mean", "mean time that the first partner waits for the second");
  static final Metric OCCUPANCY_MEAN =
      Metric.nonNegative(
          "sync_occupancy_mean", "mean number of partners that wait in the synchronizer");
  static final Metric RESPONSE_MEAN =
      Metric.nonNegative("response_mean", "mean time from the fork to the join");

  /** Of the means of a, b, a², b² and ab. */
  static final Metric CORRELATION =
      Metric.ofMoments(
              "branch_correlation",
              "correlation of a job's sojourn times in the two branches",
              m ->
                  (m[4] - m[0] * m[1])
                      / Math.sqrt(m[2] - m[0] * m[0])
                      / Math.sqrt(m[3] - m[1] * m[1]))
          .within(-1, 1);

  static final Metric SOLVER_ERROR =
      Metric.diagnostic(
          "solver_error",
          "error estimate of exact: how much a coarser truncation changes its distribution, correlation and relative mean");

  static final Metric D1 =
      Metric.diagnostic(
          "iteration_d1",
          "for iteration: distance of its distribution of queue a's length from the true one");
  static final Metric D2 = Metric.diagnostic("iteration_d2", "the same for queue b");
  static final Metric D3 =
      Metric.diagnostic(
          "iteration_d3", "for iteration: how much its last step changed the joint distribution");
  static final Metric STEPS =
      Metric.diagnostic("iteration_steps", "for iteration: the number of steps");

  static final List<Metric> ALL =
      List.of(
          SYNC_WAIT_MEAN,
          Metric.percentile(SYNC_WAIT, 50, "wait in the synchronizer"),
          Metric.percentile(SYNC_WAIT, 95, "wait in the synchronizer"),
          Metric.percentile(SYNC_WAIT, 99, "wait in the synchronizer"),
          OCCUPANCY_MEAN,
          Metric.percentile(OCCUPANCY, 95, "number of waiting partners"),
          Metric.percentile(OCCUPANCY, 99, "number of waiting partners"),
          new Metric(
              OCCUPANCY + "_p999",
              "99.9th percentile of the number of waiting partners",
              new Metric.Percentile(OCCUPANCY, 0.999)),
          RESPONSE_MEAN,
          CORRELATION,
          new Metric(
              "pearson_chi2",
              "Pearson's chi-square of one replication, over the approximation's 30 equiprobable bins",
              new Metric.ChiSquare(Independent.NAME, BINS)),
          new Metric(
              "pearson_divergence",
              "how much that chi-square grows with each job, from the exact distribution",
              new Metric.Divergence(Independent.NAME, BINS)),
          SOLVER_ERROR,
          D1,
          D2,
          D3,
          STEPS,
          TailAt.SYNC_WAIT,
          TailAt.RESPONSE);

  private Metrics() {}

  /** Reports the means that follow from the wait's and the branches'. */
  static void putMeans(
      Result result, ForkJoinSystem network, double wait, double sojournA, double sojournB) {
    result.put(SYNC_WAIT_MEAN, wait);
    result.put(OCCUPANCY_MEAN, network.arrivalRate() * wait);
    result.put(RESPONSE_MEAN, (sojournA + sojournB + wait) / 2);
  }
}
