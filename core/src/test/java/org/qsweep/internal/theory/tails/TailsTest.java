package org.qsweep.internal.theory.tails;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.testing.Sweeps;

class TailsTest {
  private static Evaluation at(String model, String parameters, String methods) {
    return Evaluation.of(
        "{model: %s, parameters: {%s}, methods: [%s], simulation: {jobs: 10000}}"
            .formatted(model, parameters, methods));
  }

  /**
   * The solvers get these from transforms and integral equations, and share no code with the
   * sampler.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "load: 0.5, tail_at: 55",
        "load: 0.5, tail_at: 0",
        "load: 0.7, tail_at: 40, service: {type: deterministic, mean: 1}",
        "load: 0.01, tail_at: 3.5, service: {type: deterministic, mean: 1}",
        "load: 0.7, tail_at: 200, service: {type: hyperexponential, mean: 1, scv: 4}",
        "load: 0.6, tail_at: 25, service: {type: weibull, mean: 1, scv: 0.5}",
        "load: 0.5, tail_at: 40, service: {type: empirical, values: [1, 2, 5]}",
        "load: 0.01, tail_at: 25, arrival: {type: deterministic}",
        "load: 0.6, tail_at: 100, arrival: {type: lognormal, scv: 5}"
      })
  void rareEventAgreesWithTheExactQueue(String parameters) {
    Evaluation point = at("queue", parameters, "exact, rare-event");
    for (String metric : List.of("wait_tail", "response_tail")) {
      Estimate found = point.estimate("rare-event", metric);
      assertAgrees(metric, found, point.estimate("exact", metric).value());
      assertThat(found.standardError() / found.value()).isLessThan(0.01);
      assertThat(found.warning()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "k-fork-join | branches: 2, load: 0.9, tail_at: 100",
        "fork-join | lambda: 1, psi_a: 0.6, psi_b: 0.55, tail_at: 20"
      })
  void rareEventAgreesWithTwoExactBranches(String model, String parameters) {
    Evaluation point = at(model, parameters, "exact, rare-event");
    assertAgrees(
        model,
        point.estimate("rare-event", "response_tail"),
        point.estimate("exact", "response_tail").value());
  }

  @Test
  void rareEventAgreesWithCountingWhereTheBranchesMoveTogether() {
    Evaluation point =
        at(
            "k-fork-join",
            "branches: 8, load: 0.7, tail_at: 4, service: {type: uniform, low: 0.5, high: 1.5}",
            "rare-event, simulation");
    assertAgrees(
        "tail",
        point.estimate("rare-event", "response_tail"),
        point.estimate("simulation", "response_tail"));
  }

  @Test
  void rareEventIsTheReferenceForTheTailAndTheSimulationForTheRest() {
    PointOutcome outcome =
        Sweeps.outcomes(
                "{model: k-fork-join, parameters: {branches: 4, load: 0.5, tail_at: 40}, methods: [simulation, rare-event, martingale-bound], simulation: {jobs: 1000}}")
            .get(0);
    assertThat(outcome.accuracy())
        .isNotEmpty()
        .allMatch(
            row ->
                row.referenceMethod()
                    .equals(
                        row.key().name().equals("response_tail") ? "rare-event" : "simulation"));
    assertThat(outcome.accuracy()).anyMatch(row -> row.referenceMethod().equals("rare-event"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "load: 0.5 | the parameter tail_at",
        "load: 0.5, tail_at: 9, servers: 2 | one server",
        "load: 0.5, tail_at: 9, capacity: 4 | capacity",
        "load: 0.5, tail_at: 9, service: {type: weibull, mean: 1, scv: 2} | light tail",
        "load: 0.5, tail_at: 9, service: {type: empirical, values: [1, 3, 2], replay: true} | replayed",
        "load: 0.4, tail_at: 1, arrival: {type: deterministic}, service: {type: uniform, low: 0, high: 2} | no job ever waits",
        "load: 0.5, tail_at: 9000 | below 1e-50"
      })
  void rareEventSaysWhyItDeclines(String parameters, String reason) {
    assertThat(at("queue", parameters, "rare-event").message())
        .contains("rare-event declined", reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "queue | load: 0.9, servers: 3, capacity: 10, patience: {type: exponential, mean: 3}, tail_at: 1 | simulation | wait_tail",
        "queue | load: 0.6, service: {type: deterministic, mean: 0.1}, tail_at: 0.1 | simulation | wait_tail",
        "fork-join | lambda: 1, n_a: 2, psi_a: 0.6, psi_b: 0.5, tail_at: 3 | simulation | sync_wait_tail",
        "fork-join | lambda: 1, n_a: 2, psi_a: 0.6, psi_b: 0.5, tail_at: 3 | events | sync_wait_tail",
        "k-fork-join | branches: 2, load: 0.5, tail_at: 4 | simulation | sync_wait_tail"
      })
  void countedTailsAgreeWithExactOnes(
      String model, String parameters, String method, String other) {
    Evaluation point = at(model, parameters, "exact, " + method);
    for (String metric : List.of("response_tail", other)) {
      assertAgrees(metric, point.estimate(method, metric), point.estimate("exact", metric).value());
    }
  }

  @Test
  void aGraphOfOneNodeHasTheTailOfItsQueue() {
    Evaluation point =
        at(
            "fork-join-dag",
            "arrival: {type: exponential, rate: 0.5}, nodes: [{name: a, service: {type: exponential, mean: 1}}], tail_at: 4",
            "stochastic-bound, simulation");
    assertClose(
        "bound", point.estimate("stochastic-bound", "response_tail").value(), Math.exp(-2), 1e-3);
    assertAgrees("simulated", point.estimate("simulation", "response_tail"), Math.exp(-2));
  }

  @Test
  void theControlsNarrowACountedTail() {
    String spec =
        "{model: queue, parameters: {load: 0.8, tail_at: 6}, methods: [simulation], simulation: {jobs: 20000, replications: 32, estimator: %s}}";
    assertThat(
            Evaluation.of(spec.formatted("controlled"))
                .estimate("simulation", "response_tail")
                .standardError())
        .isLessThan(
            Evaluation.of(spec.formatted("plain"))
                    .estimate("simulation", "response_tail")
                    .standardError()
                / 1.5);
  }

  @Test
  void aTailThatIsNotResolvedOrNeverMetClaimsNothing() {
    Evaluation point =
        at("k-fork-join", "branches: 2, load: 0.5, tail_at: 60", "exact, simulation");
    assertThat(point.find("exact", "", "response_tail")).isEmpty();
    assertThat(point.message()).contains("response_tail is too small");
    assertThat(point.estimate("simulation", "response_tail").high()).isGreaterThan(1e-5);
  }
}
