package org.qsweep.internal.models.priority;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleFunction;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.model.Replication;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;

/** Writes specs of one point. */
final class Specs {
  static final String POISSON = "{type: exponential}";
  static final String CONSTANT = "{type: deterministic}";

  private Specs() {}

  static String distribution(String type, double scv) {
    return "{type: " + type + ", scv: " + scv + "}";
  }

  /** The parameters of a station whose low jobs arrive once in each unit of time. */
  static String station(
      String arrivalHigh,
      String serviceHigh,
      String arrivalLow,
      String serviceLow,
      double alpha,
      double loadHigh,
      double loadLow) {
    return ("{arrival_high: %s, service_high: %s, arrival_low: %s, service_low: %s,"
            + " alpha: %s, load_high: %s, load_low: %s}")
        .formatted(
            arrivalHigh,
            serviceHigh,
            arrivalLow.replace("}", ", mean: 1}"),
            serviceLow,
            alpha,
            loadHigh,
            loadLow);
  }

  static String spec(String parameters, String methods, long jobs, int replications) {
    return """
        model: priority
        parameters: %s
        methods: [%s]
        simulation: {jobs: %s, replications: %s}
        """
        .formatted(parameters, methods, jobs, replications);
  }

  static Evaluation evaluate(String parameters, String methods, long jobs, int replications) {
    Evaluation point = Evaluation.of(spec(parameters, methods, jobs, replications));
    assertThat(point.status()).as(point.message()).isEqualTo("ok");
    return point;
  }

  static Sweep sweep(String spec) {
    return Sweep.checked(Spec.of(Value.parse(spec, "spec")));
  }

  static PreemptiveServer system(String parameters) {
    Sweep sweep = sweep("model: priority\nparameters: " + parameters);
    return (PreemptiveServer) sweep.points().system(sweep.grid().ranks(0));
  }

  /** One replication on streams that the caller chooses, so that two methods can share them. */
  static ToDoubleFunction<String> replicate(
      Simulator<PreemptiveServer> method,
      PreemptiveServer station,
      long warmup,
      long jobs,
      long seed) {
    Recorder recorder = new Recorder("", Comparison.NONE);
    method.simulate(new Replication<>(station, warmup, jobs, new Streams(seed), recorder));
    Measurements measured = recorder.finish(Metrics.ALL, false);
    return metric -> measured.values(Key.whole(metric))[0];
  }
}
