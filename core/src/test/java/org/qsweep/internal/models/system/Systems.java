package org.qsweep.internal.models.system;

import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.testing.Sweeps;

/** Specs of the system model for tests. */
final class Systems {
  /** Enough for a comparison within a percent or two. */
  static final String SHORT = "simulation: {jobs: 10000}";

  private Systems() {}

  static String spec(String stations, String classes, String rest) {
    return "{model: system, parameters: {stations: [%s], classes: [%s]}, %s}"
        .formatted(stations, classes, rest);
  }

  static Evaluation solve(String stations, String classes, String methods) {
    return Evaluation.of(spec(stations, classes, "methods: [" + methods + "]"));
  }

  static Evaluation all(String stations, String classes) {
    return Evaluation.of(spec(stations, classes, SHORT));
  }

  static ServiceSystem read(String stations, String classes) {
    Sweep sweep = Sweeps.read(spec(stations, classes, "seed: 1"));
    return (ServiceSystem) sweep.points().system(sweep.grid().ranks(0));
  }

  static String exp(double mean) {
    return "{type: exponential, mean: " + mean + "}";
  }

  static String poisson(double rate) {
    return "arrival: {type: exponential, rate: " + rate + "}";
  }

  /** An open class that visits the station s once; the last argument adds keys to that step. */
  static String open(String name, double rate, String service, String keys) {
    return "{name: %s, %s, steps: [{at: s, service: %s, %s}]}"
        .formatted(name, poisson(rate), service, keys);
  }
}
