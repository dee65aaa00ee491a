package org.qsweep.internal.theory.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Agreement.assertAgrees;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.Sweeps;

class DriftControlsTest {
  private static final String POISSON = "arrival: {type: exponential, rate: 0.75}";
  private static final String SERVICE = "service: {type: exponential, mean: 1}";

  private static String spec(String model, String parameters, String simulation) {
    return "{model: %s, methods: [simulation], parameters: {%s}, simulation: {%s}}"
        .formatted(model, parameters, simulation);
  }

  private static Estimate response(String model, String parameters, String estimator) {
    return Evaluation.of(
            spec(model, parameters, "jobs: 20000, replications: 32, estimator: " + estimator))
        .estimate("simulation", "response_mean");
  }

  /** The stored row holds a replication's jobs and batches, and then its mean of each control. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fork-join | 12 | lambda: 2, n_a: 3, psi_a: 0.7, psi_b: 0.4
          fork-join | 10 | lambda: 2, n_a: inf, mu_a: 1, psi_b: 0.6, coupling: independent
          k-fork-join | 9 | branches: 5, arrival: {type: gamma, mean: 2, scv: 3}, service: {type: weibull, mean: 1, scv: 2}
          k-fork-join | 9 | branches: 3, arrival: {type: empirical, values: [0.1, 0.5]}, service: {type: empirical, values: [0.1, 0.1, 0.4]}
          k-fork-join | 5 | branches: 4, discipline: split-merge, servers: 2, arrival: {type: uniform, low: 0, high: 3}, service: {type: lognormal, mean: 1, scv: 0.5}
          network | 10 | nodes: [{name: a, servers: 2, service: {type: uniform, low: 0, high: 1}, arrival: {type: gamma, mean: 1, scv: 2}}, {name: b, service: {type: deterministic, mean: 0.4}, arrival: {type: exponential, mean: 3}}], routing: [[0.2, 0.5], [0.3, 0]]
          priority | 5 | arrival_low: {type: erlang, k: 2, mean: 1}, service_low: {type: gamma, mean: 0.3, scv: 2}, arrival_high: {type: exponential, mean: 1}, service_high: {type: deterministic, mean: 0.4}
          fork-join-dag | 12 | arrival: {type: erlang, k: 2, mean: 2}, nodes: [{name: a, service: {type: exponential, mean: 1}}, {name: b, after: [a], service: {type: uniform, low: 1, high: 2}}]
          """)
  void everyControlHasTheMeanZero(String model, int controls, String parameters) {
    int replications = 2000;
    PointOutcome outcome =
        Sweeps.outcomes(spec(model, parameters, "jobs: 300, replications: " + replications)).get(0);
    List<double[]> rows = outcome.findings().get(0).measurements().controls();
    for (int i = 2; i < 2 + controls; i++) {
      int column = i;
      Interval mean = Interval.ofMean(rows.stream().mapToDouble(row -> row[column]).toArray());
      assertThat(Math.abs(mean.value()))
          .as("control %s", i - 2)
          .isLessThanOrEqualTo(Agreement.limit(replications) * mean.standardError());
    }
  }

  /**
   * The first truth is Nelson and Tantawi's for two branches, the second Pollaczek and Khinchine's,
   * the third Jackson's. From 32 replications a ratio of variances is off by 5.3 at the false-alarm
   * rate, so the least cut is that much below the usual one.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fork-join | lambda: 0.75, psi_a: 0.75, psi_b: 0.75 | 5.625 | 16",
        "k-fork-join | branches: 2, " + POISSON + ", " + SERVICE + " | 5.625 | 16",
        "k-fork-join | branches: 1, "
            + POISSON
            + ", service: {type: lognormal, mean: 1, scv: 4} | 8.5 | 300",
        "fork-join-dag | "
            + POISSON
            + ", nodes: [{name: a, service: {type: exponential, mean: 0.4}}, {name: b, after: [a], "
            + SERVICE
            + "}] | 4.571428571428571 | 10"
      })
  void aControlledMeanIsRightAndFarNarrower(
      String model, String parameters, double truth, double leastCut) {
    Estimate controlled = response(model, parameters, "controlled");
    Estimate plain = response(model, parameters, "plain");
    assertAgrees("controlled", controlled, truth);
    assertThat(Math.pow(plain.standardError() / controlled.standardError(), 2))
        .isGreaterThan(leastCut);
  }

  /** Jackson's sojourn, with feedback; then that of preemptive M/M/1, where the cut is about 13. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "network | sojourn_mean | nodes: [{name: a, service: {type: exponential, mean: 0.4}, arrival: {type: exponential, mean: 1}}, {name: b, service: {type: exponential, mean: 0.2}}], routing: [[0, 0.5], [1, 0]] | 4.25 | 10",
        "priority | low_sojourn_mean | arrival_low: {type: exponential, mean: 1}, service_low: {type: exponential, mean: 0.4}, arrival_high: {type: exponential, mean: 0.05}, service_high: {type: exponential, mean: 0.02} | 2.066666666666667 | 2.4"
      })
  void theSimulatorsOfSingleEventsHaveControlsToo(
      String model, String metric, String parameters, double truth, double leastCut) {
    PointOutcome outcome =
        Sweeps.outcomes(spec(model, parameters, "jobs: 10000, replications: 32")).get(0);
    MethodEstimates found = outcome.findings().get(0);
    Interval controlled = found.estimates().get(Key.whole(metric));
    Interval plain = Interval.ofMean(found.measurements().values(Key.whole(metric)));
    assertThat(Math.abs(controlled.value() - truth))
        .isLessThan(Agreement.limit(32) * controlled.standardError());
    assertThat(Math.pow(plain.standardError() / controlled.standardError(), 2))
        .isGreaterThan(leastCut);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arrival: {type: empirical, values: [1, 1, 1, 5, 5, 5, 2], replay: true}, " + SERVICE,
        POISSON + ", service: {type: empirical, values: [0.1, 0.1, 2, 2, 1], replay: true}",
        "arrival: {type: deterministic, mean: 2}, service: {type: deterministic, mean: 0.7}",
        "arrival: {type: pareto, mean: 3, shape: 1.5}, service: {type: deterministic, mean: 2}"
      })
  void withoutValidControlsTheEstimateIsPlain(String distributions) {
    assertThat(response("k-fork-join", "branches: 2, " + distributions, "controlled"))
        .isEqualTo(response("k-fork-join", "branches: 2, " + distributions, "plain"));
  }

  /** These are the numbers of the first release. */
  @Test
  void forkJoinKeepsItsBits() {
    assertThat(response("fork-join", "lambda: 1, n_a: 3, psi_a: 0.8, psi_b: 0.6", "plain").value())
        .isEqualTo(5.188810538356834);
  }
}
