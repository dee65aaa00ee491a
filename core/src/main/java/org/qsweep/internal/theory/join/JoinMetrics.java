package org.qsweep.internal.theory.join;

import java.util.List;
import java.util.stream.Stream;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;

/** What is measured at the join where a job's tasks end. */
public final class JoinMetrics {
  /** The time from a job's arrival until it leaves the join. */
  public static final String RESPONSE = "response";

  public static final Metric RESPONSE_MEAN =
      Metric.nonNegative(
          "response_mean", "mean time from a job's arrival until it leaves the join");
  private static final Metric SYNC_WAIT_MEAN =
      Metric.nonNegative(
          "sync_wait_mean", "mean time from the end of a job's first task until the job leaves");
  private static final Metric SYNC_OVERHEAD =
      Metric.ratio("sync_overhead", "a task's mean wait at the join, divided by the mean response")
          .within(0, 1);
  private static final Metric BLOCKED_MEAN =
      Metric.nonNegative("blocked_mean", "mean number of finished tasks that wait at the join");

  public static final List<Metric> ALL =
      List.of(
          RESPONSE_MEAN,
          Metric.percentile(RESPONSE, 50, "response time"),
          Metric.percentile(RESPONSE, 95, "response time"),
          Metric.percentile(RESPONSE, 99, "response time"),
          SYNC_WAIT_MEAN,
          SYNC_OVERHEAD,
          BLOCKED_MEAN);

  /** Those, and the ones that {@code tail_at} adds. */
  public static final List<Metric> WITH_TAILS =
      Stream.concat(ALL.stream(), Stream.of(TailAt.RESPONSE, TailAt.SYNC_WAIT)).toList();

  /** The means of the waits at the join. */
  public static final List<Metric> WAITS = List.of(SYNC_WAIT_MEAN, SYNC_OVERHEAD, BLOCKED_MEAN);

  /** An estimated error of the grid above this is reported. */
  private static final double NOTABLE_ERROR = 0.005;

  private JoinMetrics() {}

  /**
   * Reports what follows from the waits at the join.
   *
   * @param first the mean wait of a job's first task
   * @param all the mean sum of the waits of a job's tasks
   * @param meanGap NaN outside the steady state, where no mean over time follows from one job
   */
  public static void putWaits(Result result, double first, double all, double meanGap) {
    result.put(SYNC_WAIT_MEAN, first);
    if (!Double.isNaN(meanGap)) {
      result.put(BLOCKED_MEAN, all / meanGap);
    }
  }

  /** Reports the mean response, and the share of it that a task waits at the join. */
  public static void putResponse(Result result, double response, double taskWait) {
    result.put(RESPONSE_MEAN, response);
    result.putMoments(SYNC_OVERHEAD, taskWait, response);
  }

  /** Reports the distribution of the response and its mean. */
  public static void putLaw(Result result, SolvedTime response, TailAt tailAt) {
    result.put(RESPONSE_MEAN, response.mean());
    putPercentiles(result, response, tailAt);
    noteError(result, "the mean response", response.gridError());
  }

  /** Reports the distribution of the response, from which its percentiles and its tail follow. */
  public static void putPercentiles(Result result, Law response, TailAt tailAt) {
    result.putLaw(RESPONSE, response);
    tailAt.put(result, TailAt.RESPONSE, response);
  }

  /** Warns of a relative error of a grid, if it is large. */
  public static void noteError(Result result, String what, double error) {
    if (error > NOTABLE_ERROR) {
      result.note(
          "the grid may leave an error of " + Numbers.rounded(100 * error, 2) + "% in " + what);
    }
  }
}
