package org.qsweep.internal.models.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;

class ScheduledRunTest {
  /** Student's t with 31 degrees of freedom passes this with a probability of 1e-5. */
  private static final double LIMIT = 5.27;

  private static Estimate at(Evaluation point, String node, int period, String metric) {
    return point
        .find("simulation", node, period, metric)
        .orElseThrow(() -> new AssertionError(metric + ": " + point.message()));
  }

  @Test
  void oneStationAgreesWithTheForwardEquations() {
    for (String start : List.of("periodic", "empty")) {
      String schedule = "length: 8, rate: [1, 4, 2], start: " + start;
      Evaluation exact =
          Evaluation.of(
              "{model: varying-queue, methods: [exact], parameters: {schedule: {servers: 3, "
                  + schedule
                  + "}}}");
      Evaluation point =
          Evaluation.of(
              "{model: system, simulation: {jobs: 10000, replications: 32}, parameters: {stations: [{name: s, servers: 3}], classes: [{name: c, schedule: {"
                  + schedule
                  + "}, steps: [{at: s, service: {type: exponential, mean: 1}}]}]}}");
      assertThat(point.find("exact", "", "response_mean")).isEmpty();
      for (int period = 0; period <= 3; period++) {
        for (String name :
            List.of(
                ":response_mean",
                "c:response_p95",
                "c:throughput",
                "s:in_system_mean",
                "s:utilization")) {
          String[] parts = name.split(":", -1);
          Estimate found = at(point, parts[0], period, parts[1]);
          assertThat(found.value())
              .as("%s in %d, %s", name, period, start)
              .isCloseTo(
                  exact.find("exact", "", period, parts[1]).orElseThrow().value(),
                  within(LIMIT * found.standardError()));
        }
      }
    }
  }

  private static Evaluation spike(String capacity, String start) {
    return Evaluation.of(
        "{model: system, methods: [simulation], simulation: {jobs: 20000, replications: 4}, parameters: {stations: [{name: s, servers: 4, capacity: "
            + capacity
            + "}], classes: [{name: c, timeout: 1, retries: 2, schedule: {length: 10, rate: [20, 80, 20, 20, 20], start: "
            + start
            + "}, steps: [{at: s, service: {type: exponential, mean: 0.1}}]}]}}");
  }

  @Test
  void retriesKeepAServiceDownAfterASpikeUnlessItHasACapacity() {
    assertThat(at(spike("inf", "empty"), "", 5, "failure_probability").value()).isGreaterThan(0.99);
    assertThat(at(spike("20", "empty"), "", 5, "failure_probability").value()).isLessThan(0.01);
    assertThat(spike("inf", "periodic").status()).isEqualTo("unstable");
  }

  @Test
  void theClassesShareTheirPeriods() {
    String each = "{name: %s, schedule: {length: 1, rate: %s}, steps: [{delay: 1}]}";
    assertThatThrownBy(
            () ->
                Evaluation.of(
                    "{model: system, parameters: {stations: [{name: s}], classes: ["
                        + each.formatted("a", "[1]")
                        + ", "
                        + each.formatted("b", "[1, 2]")
                        + "]}}"))
        .hasMessageContaining("the same number of periods");
  }
}
