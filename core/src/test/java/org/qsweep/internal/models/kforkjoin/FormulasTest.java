package org.qsweep.internal.models.kforkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.internal.models.kforkjoin.Points.EXPONENTIAL;
import static org.qsweep.internal.models.kforkjoin.Points.at;
import static org.qsweep.internal.models.kforkjoin.Points.markovian;
import static org.qsweep.internal.models.kforkjoin.Points.mean;
import static org.qsweep.internal.models.kforkjoin.Points.poisson;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Datasets;
import org.qsweep.testing.JoinChecks;
import org.qsweep.testing.RandomDistributions;

class FormulasTest {
  @Test
  void formulasAndSimulationMatchTheReference() {
    for (Map<String, Double> row : Datasets.rows("k-branch.csv")) {
      Evaluation point =
          markovian(
              row.get("branches").intValue(),
              row.get("lambda"),
              "nelson-tantawi, varma-makowski, independence-bound, simulation",
              50_000);
      for (String method : List.of("nelson-tantawi", "varma-makowski", "independence-bound")) {
        assertClose(method, mean(point, method), row.get(method.replace('-', '_')), 1e-9);
      }
      assertAgrees(
          "simulation",
          point.estimate("simulation", "response_mean"),
          new Estimate(row.get("simulated_mean"), row.get("simulated_std_error"), 0, 0, 32));
    }
  }

  @Test
  void varmaAndMakowskisConstantStaysRightAtAThousandBranches() {
    for (Map<String, Double> row : Datasets.rows("varma-makowski.csv")) {
      assertClose(
          "V", VarmaMakowski.heavyTraffic(row.get("branches").intValue()), row.get("v"), 1e-11);
    }
  }

  @Property(tries = 30, seed = "7")
  void boundsHoldForRandomDistributions(@ForAll long seed) {
    Random random = new Random(seed);
    double unit = Math.pow(10, random.nextInt(-6, 7));
    String arrival = RandomDistributions.withMean(random, unit / random.nextDouble(0.05, 0.85));
    String service = RandomDistributions.withMean(random, unit);
    JoinChecks.assertBoundsHold(
        at(
            1 + random.nextInt(12),
            arrival,
            service,
            "independence-bound, convex-bound, simulation",
            4000),
        "independence-bound",
        "convex-bound",
        arrival + service);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        EXPONENTIAL,
        "{type: lognormal, mean: 1, scv: 0.5}",
        "{type: uniform, low: 0, high: 2}"
      })
  void bothBoundsAreTightForEvenArrivals(String service) {
    Evaluation point =
        at(
            6,
            "{type: deterministic, mean: 1.4}",
            service,
            "independence-bound, convex-bound, simulation",
            20_000);
    for (String metric : JoinChecks.RESPONSE) {
      assertAgrees(
          metric,
          point.estimate("simulation", metric),
          point.estimate("independence-bound", metric).value());
    }
    assertThat(mean(point, "convex-bound")).isEqualTo(mean(point, "independence-bound"));
    assertThat(point.find("convex-bound", "", "response_p99")).isEmpty();
  }

  @Test
  void theConvexBoundOfSplitMergeIsItsMeanUnderEvenArrivals() {
    String fan = "4, discipline: split-merge";
    assertAgrees(
        "mean",
        at(fan, "{type: deterministic, rate: 0.35}", EXPONENTIAL, "simulation", 20_000)
            .estimate("simulation", "response_mean"),
        mean(markovian(fan, 0.35, "convex-bound", 1), "convex-bound"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "8 | {type: exponential, mean: 1}",
        "8, servers: 3 | {type: exponential, mean: 3}",
        "1 | {type: exponential, mean: 1}",
        "1 | {type: erlang, k: 3, mean: 1}"
      })
  void theBoundCriterionSaysThatTheyHeld(String fan, String service) {
    Evaluation point =
        Evaluation.of(
            """
        model: k-fork-join
        parameters: {branches: %s, arrival: {type: exponential, rate: 0.7}, service: %s}
        simulation: {jobs: 20000}
        criteria: [{test: bound}, {name: tail, test: bound, metric: response_p99}]
        """
                .formatted(fan, service));
    assertThat(point.verdict("independence-bound", "bound")).isEqualTo("valid");
    assertThatThrownBy(() -> point.verdict("nelson-tantawi", "bound"))
        .hasMessageContaining("no verdict");
    assertThatThrownBy(() -> point.verdict("convex-bound", "tail"))
        .hasMessageContaining("no verdict");
    if (!fan.contains("servers")) {
      assertThat(point.verdict("convex-bound", "bound")).isEqualTo("valid");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4, need: 3 | nelson-tantawi, varma-makowski, independence-bound, convex-bound | all branches",
        "2, servers: 2 | nelson-tantawi, varma-makowski, convex-bound, workload-recursion | one server",
        "4, discipline: split-merge | nelson-tantawi, varma-makowski, independence-bound | split-merge",
        "3 | workload-recursion, exact | two"
      })
  void aMethodOutsideItsAssumptionsGivesNoNumber(String fan, String methods, String reason) {
    for (String method : methods.split(", ", -1)) {
      Evaluation point = markovian(fan, 0.3, method, 1);
      assertThat(point.find(method, "", "response_mean")).isEmpty();
      assertThat(point.message()).contains(method, reason);
    }
  }

  /** The atom of M/D/1 at its service time ends at a decile, so that one bin could be a sliver. */
  @Test
  void aTrueDistributionWithAnAtomPassesTheTestsOfDistributions() {
    Evaluation point =
        Evaluation.of(
            """
        model: k-fork-join
        parameters: {branches: 1, arrival: {type: exponential, rate: 0.3}, service: {type: deterministic, mean: 1}}
        methods: [independence-bound, simulation]
        simulation: {jobs: 20000}
        criteria: [{test: calibrated, alpha: 1e-5}, {test: ks, within: 0.01}]
        """);
    assertThat(point.verdict("independence-bound", "calibrated")).isEqualTo("valid");
    assertThat(point.verdict("independence-bound", "ks")).isEqualTo("valid");
  }

  @Test
  void aMissingMomentIsNamedAndGivesNoNumber() {
    String heavy = "{type: pareto, mean: 1, shape: 1.8}";
    for (String method :
        List.of(
            "independence-bound", "convex-bound", "workload-recursion", "exact", "simulation")) {
      Evaluation point =
          at(
              method.equals("exact") ? "2, discipline: split-merge" : "2",
              poisson(0.1),
              heavy,
              method,
              500);
      assertThat(point.status()).isEqualTo("ok");
      assertThat(point.find(method, "", "response_mean")).isEmpty();
      assertThat(point.find(method, "", "response_p50").isPresent())
          .isEqualTo(method.equals("simulation"));
      assertThat(point.message())
          .contains(method.equals("simulation") ? "infinite variance" : "second moment");
    }
    assertThat(
            at(2, poisson(0.1), "{type: pareto, mean: 1, shape: 2.5}", "simulation", 500)
                .estimate("simulation", "response_mean")
                .warning())
        .contains("rare long times");
    // The first of two ends is late only if both are, which has a finite mean.
    assertThat(
            at("2, need: 1", poisson(0.1), heavy, "simulation", 500)
                .find("simulation", "", "response_mean"))
        .isPresent();
  }
}
