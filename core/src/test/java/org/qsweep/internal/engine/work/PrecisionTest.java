package org.qsweep.internal.engine.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.Sweeps;

class PrecisionTest {
  private static Evaluation point(String simulation, String criteria) {
    return Evaluation.of(
        """
        model: fork-join
        parameters: {lambda: 1, psi_a: 0.5, psi_b: 0.5}
        methods: [independent, simulation]
        simulation: {jobs: 2000, %s}
        criteria: [%s]
        """
            .formatted(simulation, criteria));
  }

  private static Estimate estimate(String simulation, String metric) {
    return point(simulation, "").estimate("simulation", metric);
  }

  private static double share(Estimate estimate) {
    return Math.max(estimate.high() / estimate.value() - 1, 1 - estimate.low() / estimate.value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"sync_wait_mean", "sync_wait_p99", "branch_correlation"})
  void stopsAtTheFirstDoublingThatIsNarrowEnough(String metric) {
    double within = share(estimate("replications: 32", metric)) / 1.5;
    Estimate found =
        estimate(
            "replications: 8, precision: {metric: %s, within: %s}".formatted(metric, within),
            metric);
    assertThat(share(found)).isLessThanOrEqualTo(within);
    assertThat(found).isEqualTo(estimate("replications: " + found.replications(), metric));
    assertThat(share(estimate("replications: " + found.replications() / 2, metric)))
        .isGreaterThan(within);
  }

  @Test
  void aSingleReplicationIsNeverNarrow() {
    assertThat(estimate("replications: 1, precision: 100", "sync_wait_mean").replications())
        .isEqualTo(2);
  }

  @Test
  void stopsAtTheCapAndSaysSo() {
    Evaluation point =
        point("replications: 4, precision: {within: 1e-6, max_replications: 21}", "");
    assertThat(point.estimate("simulation", "sync_wait_mean").replications()).isEqualTo(21);
    assertThat(point.status()).isEqualTo("ok");
    assertThat(point.message()).isEqualTo("precision was not reached in 21 replications");
    assertThat(point("replications: 4, precision: {within: 1, max_replications: 4}", "").message())
        .isEmpty();
  }

  /** The true error is 1/7. */
  @Test
  void goesOnUntilTheVerdictIsDecided() {
    String near = "{test: tolerance, within: 0.155}";
    Evaluation point = point("replications: 8, precision: decided", near);
    int used = point.estimate("simulation", "sync_wait_mean").replications();
    assertThat(point.verdict("independent", "tolerance")).isEqualTo("valid");
    assertThat(used).isGreaterThan(8);
    assertThat(point("replications: 8", near).verdict("independent", "tolerance"))
        .isEqualTo("undecided");
    assertThat(
            point("replications: 8, precision: decided", "{test: tolerance, within: 0.02}")
                .estimate("simulation", "sync_wait_mean")
                .replications())
        .isEqualTo(8);
  }

  /** The formula is exact. Seven looks at the price of one would decide a fifth of the copies. */
  @Test
  void aPointOnTheEdgeIsDecidedNoMoreOftenThanAtOneLook() {
    String spec =
        """
        model: queue
        seed: %d
        parameters: {load: 0.01}
        methods: [kingman, simulation]
        simulation: {jobs: 200, replications: 2, precision: decided}
        criteria: [{test: tolerance, metric: response_mean, within: 1e-9}]
        """;
    int copies = 400;
    long decided =
        IntStream.range(0, copies)
            .mapToObj(seed -> Evaluation.of(spec.formatted(seed)).verdict("kingman", "tolerance"))
            .filter(verdict -> !verdict.equals("undecided"))
            .count();
    Agreement.assertRateAtMost("decided", decided, copies, 0.05);
  }

  /** The relaxation time is 342 jobs, and a mean needs a hundred of them. */
  @ParameterizedTest
  @ValueSource(strings = {"100", "decided"})
  void doesNotStopOnAnIntervalWithAWarning(String precision) {
    Estimate found =
        Evaluation.of(
                """
                model: fork-join
                parameters: {lambda: 1, psi_a: 0.9, psi_b: 0.9}
                methods: [independent, simulation]
                simulation: {jobs: 2000, replications: 4, precision: %s}
                criteria: [{test: tolerance, within: 100}]
                """
                    .formatted(precision))
            .estimate("simulation", "sync_wait_mean");
    assertThat(found.replications()).isEqualTo(32);
    assertThat(found.warning()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "precision: 0 | a share above 0",
        "precision: {metric: sync_wait_mean} | give within",
        "precision: decided | needs a criterion",
        "replications: 8, precision: {within: 0.1, max_replications: 4} | max_replications"
      })
  void refusesAnAimThatMakesNoSense(String simulation, String message) {
    assertThatThrownBy(() -> point(simulation, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** Second differences along a load show the noise of a map; the true ones are below 1e-4. */
  @ParameterizedTest
  @ValueSource(strings = {"simulation", "events"})
  void commonRandomNumbersSmoothAMap(String method) {
    assertThat(roughness(method, true)).isLessThan(roughness(method, false) / 10);
  }

  private static double roughness(String method, boolean common) {
    double[] means =
        Sweeps.outcomes(
                """
                model: fork-join
                parameters: {lambda: 1, n_a: 2, psi_b: 0.5}
                grid: {psi_a: {from: 0.6, to: 0.63, step: 0.002}}
                methods: [%s]
                simulation: {jobs: 5000, replications: 2, estimator: plain, common_random_numbers: %s}
                """
                    .formatted(method, common))
            .stream()
            .mapToDouble(
                each -> each.findings().get(0).estimates().get(Key.whole("sync_wait_mean")).value())
            .toArray();
    return IntStream.range(2, means.length)
        .mapToDouble(i -> Math.abs(means[i] - 2 * means[i - 1] + means[i - 2]))
        .sum();
  }
}
