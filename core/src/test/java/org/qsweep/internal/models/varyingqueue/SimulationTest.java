package org.qsweep.internal.models.varyingqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.internal.models.varyingqueue.Queues.exponential;
import static org.qsweep.internal.models.varyingqueue.Queues.solve;
import static org.qsweep.internal.models.varyingqueue.Queues.value;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.model.Metric;

class SimulationTest {
  /** Student's t with 31 degrees of freedom passes this with a probability of 1e-5. */
  private static final double LIMIT = 5.27;

  private static final String RUN = "simulation: {jobs: 20000, replications: 32}";

  @Test
  void agreesWithTheForwardEquations() {
    String service = exponential("service", 5) + ", target: 2";
    for (String parameters :
        List.of(
            "schedule: {length: 6, rate: [1, 2.5, 4, 2], servers: [0, 13, 19, 9]}"
                + service
                + exponential("patience", 8),
            "schedule: {length: 30, rate: [0.6, 2, 3.4, 1.5], servers: [4, 11, 15, 7], start: empty}"
                + service,
            "schedule: {length: 3, rate: [3, 1, 2, 1], servers: [6, 15, 2, 14]}" + service)) {
      Evaluation point = solve(parameters, "methods: [exact, simulation], " + RUN);
      for (int period = 0; period <= 4; period++) {
        for (Metric metric : Metrics.ALL) {
          Optional<Estimate> found = point.find("simulation", "", period, metric.name());
          assertThat(found.isPresent())
              .isEqualTo(point.find("exact", "", period, metric.name()).isPresent());
          if (found.isPresent() && !metric.name().contains("_p99")) {
            assertThat(found.get().value())
                .as("%s in %d of %s", metric.name(), period, parameters)
                .isCloseTo(
                    value(point, "exact", period, metric.name()),
                    within(LIMIT * found.get().standardError() + 1e-6));
          }
        }
      }
    }
  }

  /**
   * With servers to spare, the jobs in the system are the offered load, whatever the service's
   * distribution.
   */
  @Test
  void theOfferedLoadIsWhatEndlessServersHold() {
    for (String start : List.of("periodic", "empty")) {
      Evaluation point =
          solve(
              "schedule: {length: 4, rate: [1, 5, 2], servers: 200, start: "
                  + start
                  + "}, service: {type: lognormal, mean: 5, scv: 2}",
              "methods: [mol, simulation], " + RUN);
      for (int period = 1; period <= 3; period++) {
        Estimate found = point.find("simulation", "", period, "in_system_mean").orElseThrow();
        assertThat(found.value())
            .isCloseTo(
                value(point, "mol", period, "in_system_mean"),
                within(LIMIT * found.standardError()));
      }
    }
  }
}
