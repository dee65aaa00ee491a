package org.qsweep.internal.models.varyingqueue;

import static org.assertj.core.api.Assertions.assertThat;

import org.qsweep.evaluation.Evaluation;

/** Evaluates the model in tests. */
final class Queues {
  private Queues() {}

  static Evaluation solve(String parameters, String rest) {
    return Evaluation.of("{model: varying-queue, parameters: {" + parameters + "}, " + rest + "}");
  }

  static Evaluation exact(String parameters) {
    Evaluation point = solve(parameters, "methods: [exact]");
    assertThat(point.message()).isEmpty();
    return point;
  }

  static double value(Evaluation point, String method, int period, String metric) {
    return point
        .find(method, "", period, metric)
        .orElseThrow(() -> new AssertionError(metric + ": " + point.message()))
        .value();
  }

  static String exponential(String name, double mean) {
    return ", " + name + ": {type: exponential, mean: " + mean + "}";
  }
}
