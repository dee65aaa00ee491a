package org.qsweep.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.qsweep.evaluation.Evaluation;

/** One replication of a method of the priority model, from its spec to its estimate. */
@State(Scope.Benchmark)
public class PriorityBenchmark {
  @Param("service-sum")
  public String method = "";

  @Param("10000")
  public double alpha;

  /** The distribution of the high class's intervals. */
  @Param("exponential")
  public String arrivals = "";

  @Benchmark
  public double replication() {
    return Evaluation.of(spec(method, alpha, arrivals))
        .estimate(method, "low_sojourn_mean")
        .value();
  }

  /** Enough low jobs to take some tens of milliseconds, so that reading the spec does not count. */
  static long jobs(String method, double alpha) {
    return method.equals("simulation") ? (long) (4e6 / alpha) : 1_000_000;
  }

  static String spec(String method, double alpha, String arrivals) {
    return """
        model: priority
        parameters:
          arrival_high: {type: %s}
          service_high: {type: exponential}
          arrival_low: {type: exponential, rate: 1}
          service_low: {type: exponential}
          alpha: %s
          load_high: 0.5
          load_low: 0.4
        methods: [%s]
        simulation: {jobs: %s, replications: 1, warmup: 0}
        """
        .formatted(arrivals, alpha, method, jobs(method, alpha));
  }
}
