package org.qsweep.internal.models.flow;

import java.util.List;
import org.qsweep.internal.theory.renewal.Flow;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;

/** What the methods of the flow model report. */
final class Metrics {
  /** The time between kept events. */
  static final String INTERVAL = "interval";

  static final Metric MEAN = Metric.nonNegative("interval_mean", "mean time between kept events");

  /** Of the means of x and x², where x is an interval less a constant near the mean. */
  static final Metric VARIANCE =
      Metric.ofMoments(
              "interval_variance",
              "variance of the time between kept events",
              m -> Math.max(0, m[1] - m[0] * m[0]))
          .within(0, Double.POSITIVE_INFINITY);

  static final List<Metric> ALL =
      List.of(
          VARIANCE,
          MEAN,
          Metric.percentile(INTERVAL, 50, "time between kept events"),
          Metric.percentile(INTERVAL, 95, "time between kept events"),
          Metric.percentile(INTERVAL, 99, "time between kept events"));

  private Metrics() {}

  /** Reports the intervals of a flow. */
  static void put(Result result, Flow flow) {
    result.put(MEAN, 1 / flow.rate());
    result.put(VARIANCE, flow.scv() / flow.rate() / flow.rate());
  }

  /** Reports that the intervals have no variance. */
  static void putInfiniteVariance(Result result) {
    result.put(VARIANCE, Double.NaN);
    result.note("the variance of the intervals is infinite");
  }
}
