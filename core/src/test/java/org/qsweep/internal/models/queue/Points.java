package org.qsweep.internal.models.queue;

import java.util.List;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.model.Metric;
import org.qsweep.testing.Sweeps;

/** Evaluates the model at one point. */
final class Points {
  /** Those that a point without {@code tail_at} has. */
  static final List<Metric> METRICS =
      Metrics.ALL.stream().filter(metric -> !metric.isTail()).toList();

  private Points() {}

  static Evaluation at(String parameters, String methods) {
    return at(parameters, methods, 20_000);
  }

  static Evaluation at(String parameters, String methods, int jobs) {
    return Evaluation.of(
        "{model: queue, parameters: {%s}, methods: [%s], simulation: {jobs: %s, replications: 24}}"
            .formatted(parameters, methods, jobs));
  }

  static double value(String parameters, String method, String metric) {
    return at(parameters, method).estimate(method, metric).value();
  }

  static ServerPool pool(String parameters) {
    Sweep sweep = Sweeps.read("{model: queue, parameters: {%s}}".formatted(parameters));
    return (ServerPool) sweep.points().system(sweep.grid().ranks(0));
  }
}
