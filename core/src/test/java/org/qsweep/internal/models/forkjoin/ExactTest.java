package org.qsweep.internal.models.forkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.internal.models.forkjoin.Points.point;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Datasets;

class ExactTest {
  static List<Map<String, Double>> reference() {
    return Datasets.rows("fork-join-reference.csv");
  }

  @ParameterizedTest
  @MethodSource("reference")
  void meetsTheDirectSolveOfTheWholeChain(Map<String, Double> row) {
    Evaluation point =
        point(
            Stream.of("lambda", "n_a", "n_b", "psi_a", "psi_b")
                .map(name -> name + ": " + row.get(name))
                .collect(Collectors.joining(", ")),
            "exact");
    Map.of(
            "exact_mean", "sync_wait_mean",
            "exact_p50", "sync_wait_p50",
            "exact_p99", "sync_wait_p99",
            "exact_response_mean", "response_mean",
            "exact_correlation", "branch_correlation",
            "pearson_divergence", "pearson_divergence")
        .forEach(
            (column, metric) ->
                assertClose(
                    metric, point.estimate("exact", metric).value(), row.get(column), 1e-7));
    assertThat(point.estimate("exact", "solver_error").value()).isBetween(0.0, 1e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lambda: 1e-6, n_a: 1, n_b: 40, psi_a: 0.85, psi_b: 0.9",
        "lambda: 1e6, n_a: 500, n_b: 2, psi_a: 0.95, psi_b: 0.9",
        "lambda: 1, psi_a: 1e-6, psi_b: 0.9",
        "lambda: 1, n_a: inf, mu_a: 0.2, psi_b: 0.8"
      })
  void agreesWithTheSimulationFarFromTheReferenceRows(String parameters) {
    Evaluation point = point(parameters, "exact, simulation");
    for (String metric : List.of("sync_wait_mean", "sync_wait_p95", "branch_correlation")) {
      assertAgrees(
          metric, point.estimate("simulation", metric), point.estimate("exact", metric).value());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lambda: 1, n_a: inf, mu_a: 0.2, psi_b: 0.99999",
        "lambda: 1, psi_a: 0.9, psi_b: 0.9, coupling: independent",
        "lambda: 1, n_a: 1000000, n_b: 1000000, psi_a: 0.5, psi_b: 0.999"
      })
  void isTheApproximationWhereTheSojournsAreIndependent(String parameters) {
    Evaluation point = point(parameters, "independent, exact");
    assertThat(point.estimate("exact", "sync_wait_p99"))
        .isEqualTo(point.estimate("independent", "sync_wait_p99"));
    assertThat(point.estimate("exact", "pearson_divergence").value()).isZero();
  }

  @Test
  void solvesFourServersAtLoadsOf99Percent() {
    Evaluation point =
        point("lambda: 1, n_a: 4, n_b: 4, psi_a: 0.99, psi_b: 0.99", "independent, exact");
    assertThat(point.estimate("exact", "solver_error").value()).isLessThan(1e-8);
    // In heavy traffic N servers act as one, for which the ratio tends to 3/4 from above.
    assertThat(
            point.estimate("exact", "sync_wait_mean").value()
                / point.estimate("independent", "sync_wait_mean").value())
        .isBetween(0.7525, 0.765);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.99995, maximum of 0.9999", "1000000, 0.999, 'maximum of 4,000,000'"})
  void declinesPastItsLimits(int servers, double load, String reason) {
    Evaluation point =
        point(
            "lambda: 1, n_a: %d, n_b: %d, psi_a: %s, psi_b: 0.999"
                .formatted(servers, servers, load),
            "independent, exact");
    assertThat(point.status()).isEqualTo("ok");
    assertThat(point.message()).startsWith("exact declined").contains(reason);
  }
}
