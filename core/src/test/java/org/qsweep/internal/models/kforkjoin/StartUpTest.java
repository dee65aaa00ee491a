package org.qsweep.internal.models.kforkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Agreement;

class StartUpTest {
  /**
   * The second job waits for what is left of the first, which is there with the probability λ/(λ +
   * μ).
   */
  @Test
  void theSecondJobOfAnOverloadedQueue() {
    Evaluation point = Points.markovian("1, job: 2", 3, "workload-recursion, simulation", 5000);
    assertClose("grid", Points.mean(point, "workload-recursion"), 1.75, 1e-4);
    assertAgrees("simulated", point.estimate("simulation", "response_mean"), 1.75);
    assertThat(point.find("simulation", "", "blocked_mean")).isEmpty();
  }

  @Test
  void theFirstJobMeetsNoQueueAndSteadyFormulasDecline() {
    Evaluation point =
        Points.markovian(
            "3, job: 1", 2, "exact, simulation, nelson-tantawi, convex-bound, varki-bound", 5000);
    assertClose("exact", Points.mean(point, "exact"), 11.0 / 6, 1e-9);
    assertAgrees("simulated", point.estimate("simulation", "response_mean"), 11.0 / 6);
    assertThat(point.message().split("only the steady state", -1)).hasSize(4);
  }

  /** The recursion's error is within the 0.5% that the manual states. */
  @ParameterizedTest
  @CsvSource({"0.8, 10", "1, 70", "2, 20"})
  void theRecursionAgreesWithTheSimulation(double rate, int job) {
    Evaluation point =
        Points.at(
            "2, tail_at: 6, job: " + job,
            Points.poisson(rate),
            "{type: erlang, k: 2, mean: 1}",
            "workload-recursion, simulation",
            3000);
    for (String metric :
        List.of("response_mean", "response_p95", "sync_wait_mean", "response_tail")) {
      Estimate simulated = point.estimate("simulation", metric);
      assertThat(Math.abs(point.estimate("workload-recursion", metric).value() - simulated.value()))
          .as(metric)
          .isLessThan(0.005 * simulated.value() + Agreement.limit(32) * simulated.standardError());
    }
  }

  @Test
  void lateJobsHaveTheSteadyStateOrTheDriftOfTheOverload() {
    assertClose(
        "stable",
        Points.mean(
            Points.markovian("1, job: 1000000", 0.5, "workload-recursion", 1),
            "workload-recursion"),
        2,
        1e-9);
    // The server is idle for 1/(λ(ρ − 1)) in all after the first arrival.
    assertClose(
        "overloaded",
        Points.mean(
            Points.markovian("1, job: 1001", 2, "workload-recursion", 1), "workload-recursion"),
        500 + 0.5 + 1,
        1e-4);
  }
}
