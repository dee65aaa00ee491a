package org.qsweep.internal.models.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.model.Metric;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.JoinChecks;
import org.qsweep.testing.RandomDistributions;

class SimulationTest {
  private static final String BURSTY = "{type: hyperexponential, scv: 3, mean: 1}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "servers: 8, load: 0.85",
        "servers: 3, load: 0.8, arrival: {type: uniform, low: 0, high: 5}",
        "servers: 5, load: 0.85, service: {type: deterministic, mean: 2}",
        "load: 0.6, service: {type: lognormal, mean: 1, scv: 0.7}",
        "servers: 4, load: 0.75, arrival: {type: erlang, k: 2}, service: " + BURSTY,
        "servers: 4, capacity: 4, load: 1.2, service: {type: weibull, mean: 1, scv: 0.3}",
        "servers: 3, capacity: 3, load: 0.9, arrival: " + BURSTY,
        "servers: 2, capacity: 9, load: 1.1, arrival: "
            + BURSTY
            + ", service: {type: erlang, k: 3, mean: 1}",
        "servers: 40, load: 1.05, patience: {type: exponential, mean: 2}, service: " + BURSTY,
        "servers: 2, capacity: 400, load: 1.5",
        "servers: 400, capacity: 400, load: 1.1",
        "servers: 350, load: 1.1, patience: {type: exponential, mean: 0.5}",
        "servers: 6, load: 1.1, patience: {type: lognormal, mean: 1, scv: 2}",
        "servers: 3, capacity: 7, load: 1.5, patience: {type: uniform, low: 0.2, high: 2}",
        "servers: 3, capacity: 60, load: 4, patience: {type: exponential, mean: 6}, arrival: "
            + BURSTY
      })
  void agreesWithTheExactSolutionOnEveryMetric(String system) {
    Evaluation point = Points.at(system + ", target: 0.4", "exact, simulation");
    for (Metric metric : Points.METRICS) {
      Estimate found = point.estimate("simulation", metric.name());
      double truth = point.estimate("exact", metric.name()).value();
      // An event too rare for the run has no spread, and a percentile is read from a sketch.
      double floor = metric.source() instanceof Metric.Percentile ? 0.005 * truth : 1e-5;
      assertThat(found.value())
          .as(metric.name())
          .isCloseTo(
              truth, within(floor + Agreement.limit(found.replications()) * found.standardError()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "servers: 1; servers: 8; servers: 30; servers: 400",
        "servers: 3, capacity: 3; servers: 1, capacity: 9; servers: 12, capacity: 14; servers: 2, capacity: 900",
        "servers: 2, PATIENT; servers: 5, capacity: 7, PATIENT; servers: 4, capacity: 4, PATIENT; servers: 500, PATIENT"
      })
  void aLaneHasTheBitsOfTheScalarTwin(String systems) {
    Random random = new Random(8);
    List<ServerPool> pools = new ArrayList<>();
    for (String system : systems.split(";", -1)) {
      pools.add(
          Points.pool(
              "%s, load: 0.95, target: 0.5, arrival: %s, service: %s"
                  .formatted(
                      system.replace(
                          "PATIENT", "patience: " + RandomDistributions.withMean(random, 0.6)),
                      RandomDistributions.withMean(random, 1),
                      RandomDistributions.withMean(random, 1))));
    }
    JoinChecks.assertTwinsAgree(Simulation::new, pools, Metrics.ALL);
  }

  @Test
  void theDriftControlsNarrowTheMeanWaitUnderLoad() {
    String spec =
        "{model: queue, parameters: {servers: 8, load: 0.9}, methods: [simulation], simulation: {jobs: 20000, estimator: %s}}";
    Estimate plain = Evaluation.of(spec.formatted("plain")).estimate("simulation", "wait_mean");
    Estimate controlled =
        Evaluation.of(spec.formatted("controlled")).estimate("simulation", "wait_mean");
    Agreement.assertAgrees(
        "controlled", controlled, Points.value("servers: 8, load: 0.9", "exact", "wait_mean"));
    assertThat(controlled.standardError()).isLessThan(plain.standardError() / 3);
  }

  @Test
  void aServerThatComesFreeAsAJobArrivesTakesIt() {
    Evaluation point =
        Points.at(
            "servers: 3, capacity: 3, arrival: {type: deterministic, mean: 0.1}, service: {type: deterministic, mean: 0.3}",
            "simulation",
            1000);
    assertThat(point.estimate("simulation", "blocking_probability").value()).isZero();
    assertThat(point.estimate("simulation", "wait_probability").value()).isZero();
  }
}
