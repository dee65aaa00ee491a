package org.qsweep.internal.models.system;

import java.util.List;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Metric;

/** What the methods of the system model report. */
final class Metrics {
  /** The quantity that has percentiles. */
  static final String RESPONSE = "response";

  static final Metric RESPONSE_MEAN =
      Metric.ratio("response_mean", "mean time from the start of a request to its success");
  static final Metric THROUGHPUT =
      Metric.ratio("throughput", "successful requests per unit of time");
  static final Metric FAILURE_PROBABILITY =
      Metric.ratio("failure_probability", "share of the requests that fail, after all retries")
          .within(0, 1);
  static final Metric ATTEMPTS_MEAN =
      Metric.ratio("attempts_mean", "mean attempts of a request: 1, plus the retries of its class")
          .within(1, Double.POSITIVE_INFINITY);
  static final Metric UTILIZATION =
      Metric.ratio("utilization", "for each station: share of the time for which a server is held")
          .within(0, 1);
  static final Metric IN_SYSTEM_MEAN =
      Metric.ratio("in_system_mean", "for each station: mean number of tasks at all its instances");
  static final Metric SOJOURN_MEAN =
      Metric.ratio("sojourn_mean", "for each station: mean time that a task spends there");

  static final List<Metric> ALL =
      List.of(
          RESPONSE_MEAN,
          Metric.percentile(RESPONSE, 50, "response time"),
          Metric.percentile(RESPONSE, 95, "response time"),
          Metric.percentile(RESPONSE, 99, "response time"),
          new Metric(
              RESPONSE + "_p999",
              "99.9th percentile of the response time",
              new Metric.Percentile(RESPONSE, 0.999)),
          THROUGHPUT,
          FAILURE_PROBABILITY,
          ATTEMPTS_MEAN,
          UTILIZATION,
          IN_SYSTEM_MEAN,
          SOJOURN_MEAN,
          TailAt.RESPONSE);

  private Metrics() {}
}
