package org.qsweep.internal.models.bmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.testing.Agreement.assertAgrees;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Agreement;

class SimulationTest {
  private static final List<String> MEANS =
      List.of("in_system_mean", "departure_in_system_mean", "wait_mean", "empty_probability");

  private static void assertMeansAgree(Evaluation point) {
    for (String metric : MEANS) {
      assertAgrees(
          metric, point.estimate("simulation", metric), point.estimate("exact", metric).value());
    }
  }

  /** A percentile is a whole number, so chance can move it by one beyond its standard errors. */
  private static void assertPercentilesAgree(Evaluation point) {
    for (String metric : List.of("in_system_p50", "in_system_p95", "in_system_p99")) {
      Estimate found = point.estimate("simulation", metric);
      assertThat(found.value())
          .as(metric)
          .isCloseTo(
              point.estimate("exact", metric).value(),
              within(1 + Agreement.limit(found.replications()) * found.standardError()));
    }
  }

  @Test
  void agreesWithExactForLognormalServiceAndBursts() {
    Evaluation point =
        Cases.evaluate(
            Cases.BURSTY,
            "{type: lognormal, mean: 0.2, scv: 2}",
            0.75,
            "exact, simulation",
            "{jobs: 300000, replications: 32}");
    assertMeansAgree(point);
    assertPercentilesAgree(point);
    Estimate wait = point.estimate("simulation", "wait_mean");
    assertThat(wait.standardError()).isLessThan(0.01 * wait.value());
  }

  @ParameterizedTest
  @MethodSource("org.qsweep.internal.models.bmap.Cases#distributions")
  void agreesWithExactForEveryDistribution(String distribution) {
    Evaluation point = Cases.evaluate(Cases.MIXED, distribution, 0.5, "exact, simulation");
    assertMeansAgree(point);
    assertPercentilesAgree(point);
  }

  @Test
  void agreesWithExactOnThePercentilesOfADistributionWithoutAVariance() {
    assertPercentilesAgree(
        Cases.evaluate(
            Cases.MIXED, "{type: pareto, mean: 1, shape: 1.9}", 0.4, "exact, simulation"));
  }

  @Test
  void keepsItsPrecisionAtAVanishingLoad() {
    Evaluation point = Cases.evaluate(Cases.BATCHES, Cases.EXPONENTIAL, 1e-18, "simulation");
    assertAgrees("wait", point.estimate("simulation", "wait_mean"), 0.9 / 1.7);
  }

  @Test
  void shortRunsAreUnbiasedAfterTheAutomaticWarmUp() {
    assertMeansAgree(
        Cases.evaluate(
            Cases.BURSTY,
            Cases.EXPONENTIAL,
            0.6,
            "exact, simulation",
            "{jobs: 200, replications: 2000}"));
  }

  @Test
  void aPercentileBeyondTheLargestCountHasNoEstimate() {
    // The phase never changes in a run, and in one of the two the server is overloaded.
    Evaluation point =
        Cases.evaluate(
            "[[[auto, 1e-12], [1e-12, auto]], [[100, 0], [0, 1]]]",
            Cases.EXPONENTIAL,
            0.99,
            "simulation",
            "{jobs: 2500000, replications: 12, warmup: 0}");
    assertThat(point.estimate("simulation", "in_system_p99").value()).isNaN();
    assertThat(point.estimate("simulation", "in_system_p50").value()).isLessThan(Occupancy.TOP);
    assertThat(point.message()).contains("the simulation counts queues of at most");
  }

  @Test
  void theMeansCountWhatLiesAboveTheTop() {
    Occupancy occupancy = new Occupancy();
    occupancy.add(0, 3);
    occupancy.add(5_000_000_000L, 1);
    assertThat(occupancy.inSystem()).isEqualTo(5e9);
    assertThat(occupancy.waiting()).isEqualTo(5e9 - 1);
    assertThat(occupancy.cdf(7)).isEqualTo(0.75);
  }

  @Test
  void declinesPhasesThatChangeFarFasterThanJobsCome() {
    String d = "[[[auto, 1e7], [1e7, auto]], [[2, 0], [0, 1]]]";
    assertThat(Cases.evaluate(d, Cases.EXPONENTIAL, 0.5, "renewal, simulation").message())
        .contains("times for each job");
  }
}
