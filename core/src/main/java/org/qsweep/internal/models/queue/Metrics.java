package org.qsweep.internal.models.queue;

import java.util.List;
import java.util.stream.Stream;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;

/** What is measured at the queue. */
final class Metrics {
  /** Of an admitted job, until its service starts or it leaves. */
  static final String WAIT = "wait";

  /** Of a served job, from its arrival to its end. */
  static final String RESPONSE = "response";

  static final Metric WAIT_MEAN =
      Metric.ratio(
          "wait_mean", "mean wait of an admitted job, until its service starts or it leaves");
  static final Metric WAIT_PROBABILITY =
      Metric.ratio("wait_probability", "share of the admitted jobs that wait").within(0, 1);
  static final Metric RESPONSE_MEAN =
      Metric.ratio("response_mean", "mean time from a served job's arrival to its departure");
  static final Metric SERVICE_LEVEL =
      Metric.nonNegative(
              "service_level", "share of all arrivals whose service starts within the target")
          .within(0, 1);
  static final Metric BLOCKING =
      Metric.nonNegative("blocking_probability", "share of all arrivals that find the system full")
          .within(0, 1);
  static final Metric ABANDONING =
      Metric.nonNegative("abandon_probability", "share of all arrivals that run out of patience")
          .within(0, 1);
  static final Metric IN_SYSTEM =
      Metric.nonNegative("in_system_mean", "mean number of jobs that wait or are in service");
  static final Metric IN_QUEUE = Metric.nonNegative("in_queue_mean", "mean number of waiting jobs");
  static final Metric UTILIZATION =
      Metric.nonNegative("utilization", "share of the time for which a server is busy")
          .within(0, 1);
  static final Metric THROUGHPUT = Metric.nonNegative("throughput", "jobs served per unit of time");

  static final List<Metric> ALL =
      Stream.of(
              List.of(WAIT_MEAN),
              percentiles(WAIT, "wait"),
              List.of(WAIT_PROBABILITY, RESPONSE_MEAN),
              percentiles(RESPONSE, "response time"),
              List.of(
                  SERVICE_LEVEL,
                  BLOCKING,
                  ABANDONING,
                  IN_SYSTEM,
                  IN_QUEUE,
                  UTILIZATION,
                  THROUGHPUT,
                  TailAt.WAIT,
                  TailAt.RESPONSE))
          .flatMap(List::stream)
          .toList();

  private Metrics() {}

  private static List<Metric> percentiles(String quantity, String ofWhat) {
    return List.of(
        Metric.percentile(quantity, 50, ofWhat),
        Metric.percentile(quantity, 95, ofWhat),
        Metric.percentile(quantity, 99, ofWhat),
        new Metric(
            quantity + "_p999",
            "99.9th percentile of the " + ofWhat,
            new Metric.Percentile(quantity, 0.999)));
  }

  /** Reports the mean wait of a queue that serves every job, and what Little's law makes of it. */
  static void putWait(Result result, ServerPool pool, double wait) {
    result.put(WAIT_MEAN, wait);
    result.put(RESPONSE_MEAN, wait + pool.service().mean());
    result.put(IN_QUEUE, pool.lambda() * wait);
    result.put(IN_SYSTEM, pool.lambda() * (wait + pool.service().mean()));
  }
}
