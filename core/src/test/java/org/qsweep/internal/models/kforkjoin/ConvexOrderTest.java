package org.qsweep.internal.models.kforkjoin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.RandomDistributions;

class ConvexOrderTest {
  @Test
  void theBoundsLieOnTheirSidesOfTheSimulation() {
    Random random = new Random(23);
    for (int i = 0; i < 8; i++) {
      String arrival =
          "{type: gamma, mean: %s, scv: %s}"
              .formatted(random.nextDouble(1.3, 4), i % 2 == 0 ? 1 : random.nextDouble(0.2, 3));
      Evaluation point =
          Points.at(
              2 + random.nextInt(8),
              arrival,
              RandomDistributions.withMean(random, 1),
              "constant-service-bound, separate-streams-bound, simulation",
              5000);
      Estimate truth = point.estimate("simulation", "response_mean");
      double noise = Agreement.limit(truth.replications()) * truth.standardError();
      assertThat(Points.mean(point, "constant-service-bound")).isLessThan(truth.value() + noise);
      assertThat(Points.mean(point, "separate-streams-bound")).isGreaterThan(truth.value() - noise);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{type: exponential, rate: 0.7}", "{type: hyperexponential, rate: 0.7, scv: 3}"})
  void theLowerBoundIsTightForAConstantService(String arrival) {
    Evaluation point =
        Points.at(
            4,
            arrival,
            "{type: deterministic, mean: 1}",
            "constant-service-bound, simulation",
            20_000);
    Agreement.assertAgrees(
        arrival,
        point.estimate("simulation", "response_mean"),
        Points.mean(point, "constant-service-bound"));
  }

  /** Each branch is GI/M/1, whose root is σ = (1 + k(1 − σ)/λ)^(−1/k). */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 32, 200, 1000})
  void theUpperBoundOfExponentialBranchesHasItsClosedForm(int k) {
    double root = 0;
    for (int step = 0; step < 1000; step++) {
      root = Math.pow(1 + k * (1 - root) / 0.5, -1.0 / k);
    }
    double expected = MarkovianFormula.harmonic(k) / (1 - root);
    Agreement.assertClose(
        "closed",
        Points.mean(
            Points.markovian(k, 0.5, "separate-streams-bound", 1), "separate-streams-bound"),
        expected,
        1e-8);
    Evaluation onGrid =
        Points.at(
            k,
            Points.poisson(0.5),
            "{type: gamma, mean: 1, scv: 1.000001}",
            "separate-streams-bound",
            1);
    if (k > 200) {
      assertThat(onGrid.message()).contains("must be at most 200");
      return;
    }
    Agreement.assertClose("grid", Points.mean(onGrid, "separate-streams-bound"), expected, 2e-3);
  }

  @Test
  void theUpperBoundNeedsGammaArrivals() {
    assertThat(
            Points.at(
                    2,
                    "{type: uniform, low: 1, high: 3}",
                    Points.EXPONENTIAL,
                    "separate-streams-bound",
                    1)
                .message())
        .contains("it needs gamma arrivals");
  }
}
