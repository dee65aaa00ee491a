package org.qsweep.internal.models.varyingqueue;

import java.util.List;
import java.util.stream.Stream;
import org.qsweep.model.Metric;

/**
 * What is measured in each period, and in the whole schedule. A job counts in the period of its
 * arrival.
 */
final class Metrics {
  static final String WAIT = "wait";
  static final String RESPONSE = "response";

  static final Metric WAIT_MEAN =
      Metric.ratio("wait_mean", "mean wait of a job, until its service starts or it leaves");
  static final Metric WAIT_PROBABILITY = share("wait_probability", "share of the jobs that wait");
  static final Metric RESPONSE_MEAN =
      Metric.ratio("response_mean", "mean time from a served job's arrival to its departure");
  static final Metric SERVICE_LEVEL =
      share("service_level", "share of the jobs whose service starts within the target");
  static final Metric BLOCKING =
      Metric.nonNegative(
              "blocking_probability", "always 0, since the queue's length has no maximum")
          .within(0, 1);
  static final Metric ABANDONING =
      share("abandon_probability", "share of the jobs that run out of patience");
  static final Metric IN_SYSTEM =
      Metric.nonNegative("in_system_mean", "mean number of jobs that wait or are in service");
  static final Metric IN_QUEUE = Metric.nonNegative("in_queue_mean", "mean number of waiting jobs");
  static final Metric UTILIZATION =
      Metric.nonNegative("utilization", "share of the scheduled time for which a server is busy")
          .within(0, 1);
  static final Metric THROUGHPUT =
      Metric.nonNegative("throughput", "arrivals per unit of time that are eventually served");
  static final Metric SERVERS =
      Metric.nonNegative("servers", "the servers of a period; their mean for the whole schedule");

  private static final List<Metric> OF_WAITS = withPercentiles(WAIT_MEAN, WAIT, "wait");
  private static final List<Metric> OF_RESPONSES =
      withPercentiles(RESPONSE_MEAN, RESPONSE, "response time");

  /** The means and percentiles of waits and responses. */
  static final List<Metric> TIMES =
      Stream.concat(OF_WAITS.stream(), OF_RESPONSES.stream()).toList();

  static final List<Metric> ALL =
      Stream.of(
              OF_WAITS,
              List.of(WAIT_PROBABILITY),
              OF_RESPONSES,
              List.of(
                  SERVICE_LEVEL,
                  BLOCKING,
                  ABANDONING,
                  IN_SYSTEM,
                  IN_QUEUE,
                  UTILIZATION,
                  THROUGHPUT,
                  SERVERS))
          .flatMap(List::stream)
          .toList();

  private Metrics() {}

  private static Metric share(String name, String description) {
    return Metric.ratio(name, description).within(0, 1);
  }

  private static List<Metric> withPercentiles(Metric mean, String quantity, String ofWhat) {
    return List.of(
        mean,
        Metric.percentile(quantity, 50, ofWhat),
        Metric.percentile(quantity, 95, ofWhat),
        Metric.percentile(quantity, 99, ofWhat),
        new Metric(
            quantity + "_p999",
            "99.9th percentile of the " + ofWhat,
            new Metric.Percentile(quantity, 0.999)));
  }
}
