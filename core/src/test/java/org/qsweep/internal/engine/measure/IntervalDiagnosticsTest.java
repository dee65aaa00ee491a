package org.qsweep.internal.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.Sweeps;

class IntervalDiagnosticsTest {
  private static final String POISSON = "{type: exponential, mean: 1}";
  private static final String PARETO = "{type: pareto, mean: 0.5, shape: 2.5}";

  private static String spec(String model, String parameters, String simulation) {
    return "model: %s\nparameters: {%s}\nmethods: [simulation]\nsimulation: {%s}\n"
        .formatted(
            model, parameters.replace("POISSON", POISSON).replace("PARETO", PARETO), simulation);
  }

  private static Estimate queue(String parameters, String simulation, String metric) {
    return Evaluation.of(spec("queue", parameters, simulation)).estimate("simulation", metric);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fork-join | lambda: 1, psi_a: 0.9, psi_b: 0.9 | replications: 4, jobs: 2000 | sync_wait_mean | SHORT_RUN",
        "fork-join | lambda: 1, psi_a: 0.98, psi_b: 0.98 | '' | sync_wait_p99 | THIN_PERCENTILE",
        "fork-join | lambda: 1, psi_a: 0.9, psi_b: 0.9 | replications: 400, jobs: 1000, warmup: 0 | response_mean | SHORT_WARMUP",
        "queue | load: 0.9, service: {type: lognormal, mean: 1, scv: 10} | '' | wait_mean | HEAVY_TAIL",
        "network | nodes: [{name: a, arrival: POISSON, service: PARETO}], routing: [[0]] | jobs: 5000 | sojourn_mean | HEAVY_TAIL",
        "fork-join-dag | arrival: POISSON, nodes: [{name: a, service: PARETO}] | jobs: 5000 | response_mean | HEAVY_TAIL",
        "bmap | d: [[[auto]], [[1]]], service: PARETO | jobs: 5000 | wait_mean | HEAVY_TAIL",
        "bmap | d: [[[auto, 1e-6], [0.01, auto]], [[1, 0], [0, 10]]], service: POISSON, load: 0.3 | jobs: 5000 | wait_mean | HEAVY_TAIL",
        "flow | flows: [PARETO] | jobs: 5000 | interval_variance | HEAVY_TAIL",
        "priority | arrival_high: {type: exponential, mean: 1e6}, service_high: {type: deterministic, mean: 100}, arrival_low: POISSON, service_low: {type: exponential, mean: 0.1} | jobs: 5000 | low_wait_mean | HEAVY_TAIL"
      })
  void anIntervalThatWouldMissSaysWhy(
      String model, String parameters, String simulation, String metric, Warning why) {
    assertThat(
            Evaluation.of(spec(model, parameters, simulation))
                .estimate("simulation", metric)
                .warning())
        .isEqualTo(why.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fork-join | lambda: 1, n_a: 8, psi_a: 0.9, psi_b: 0.9",
        "k-fork-join | branches: 8, arrival: POISSON, service: {type: hyperexponential, mean: 0.9, scv: 4}",
        "fork-join-dag | arrival: POISSON, nodes: [{name: a, service: {type: uniform, low: 0, high: 1.8}}]",
        "queue | load: 0.1, servers: 16, capacity: 20",
        "queue | load: 0.9, arrival: {type: deterministic}, service: {type: deterministic, mean: 1}",
        "bmap | d: [[[auto, 0.1], [0.1, auto]], [[3, 0], [0, 1]]], service: POISSON, load: 0.9",
        "flow | flows: [POISSON, {type: gamma, mean: 1, scv: 4}]",
        "network | nodes: [{name: a, servers: inf, arrival: POISSON, service: POISSON}, {name: b, service: {type: exponential, mean: 0.9}}], routing: [[0, 1], [0, 0]]",
        "priority | arrival_high: POISSON, service_high: {type: exponential, mean: 0.4}, arrival_low: POISSON, service_low: {type: exponential, mean: 0.5}"
      })
  void theMeansOfAnOrdinaryPointHaveNoWarning(String model, String parameters) {
    List<Interval> means =
        Sweeps.outcomes(spec(model, parameters, ""))
            .get(0)
            .findings()
            .get(0)
            .estimates()
            .entrySet()
            .stream()
            .filter(entry -> !entry.getKey().name().matches(".*_p\\d+"))
            .map(entry -> entry.getValue())
            .toList();
    assertThat(means).isNotEmpty().noneMatch(Interval::isWarned);
  }

  /** In M/M/1 the response is exponential. Each run is just long enough to have no warning. */
  @ParameterizedTest
  @CsvSource({"response_mean, 4, 370, 2", "response_p99, 16, 950, 9.21034"})
  void aNoisyIntervalWithNoWarningHoldsTheTruth(
      String metric, int replications, int jobs, double truth) {
    int copies = 500;
    String spec =
        spec(
            "queue",
            "load: 0.5",
            "estimator: plain, replications: %d, jobs: %d".formatted(replications, jobs));
    List<Estimate> found =
        IntStream.range(0, copies)
            .mapToObj(seed -> Evaluation.of(spec + "seed: " + seed).estimate("simulation", metric))
            .toList();
    assertThat(found.stream().map(Estimate::warning).distinct()).containsExactly("");
    long missed = found.stream().filter(each -> truth < each.low() || truth > each.high()).count();
    Agreement.assertRate("missed", missed, copies, 0.05);
  }

  /** With equal M/M/1 branches the mean response is (12 − load) / 8 of one branch's. */
  @Test
  void soDoesAControlledOne() {
    int copies = 500;
    double truth = (12 - 0.7) / 8 * 0.7 / 0.3;
    String spec = spec("fork-join", "lambda: 1, psi_a: 0.7, psi_b: 0.7", "jobs: 200");
    List<Estimate> found =
        IntStream.range(0, copies)
            .mapToObj(
                seed ->
                    Evaluation.of(spec + "seed: " + seed).estimate("simulation", "response_mean"))
            .toList();
    assertThat(found.stream().map(Estimate::warning).distinct()).containsExactly("");
    long missed = found.stream().filter(each -> truth < each.low() || truth > each.high()).count();
    Agreement.assertRateAtMost("missed", missed, copies, 0.05);
  }

  /** Erlang's B for 10 servers and one erlang is 1.01e-7. */
  @Test
  void anEventThatTheRunNeverMetMayStillHappen() {
    String loss = "load: 0.1, servers: 10, capacity: 10";
    Estimate blocking = queue(loss, "jobs: 1000", "blocking_probability");
    assertThat(blocking.value()).isZero();
    assertThat(blocking.high()).isBetween(1.01e-7, 1e-3);
    assertThat(queue(loss, "jobs: 1000", "throughput").low()).isLessThan(1 - 1.01e-7);
    assertThat(queue(loss, "jobs: 1000", "wait_mean").high()).isZero();
  }

  /** Kingman's formula is exact for M/G/1. */
  @Test
  void anExactFormulaIsNotCondemnedOnAHeavyTail() {
    String spec =
        """
        model: queue
        parameters: {load: 0.5, service: {type: pareto, mean: 1, shape: 2.2}}
        methods: [kingman, simulation]
        simulation: {jobs: 500}
        criteria: [{test: tolerance, within: 0.02}]
        seed: \
        """;
    List<Evaluation> copies =
        IntStream.range(0, 30).mapToObj(seed -> Evaluation.of(spec + seed)).toList();
    assertThat(copies)
        .anyMatch(
            each ->
                1.02 * each.estimate("simulation", "wait_mean").high()
                    < each.estimate("kingman", "wait_mean").value())
        .allMatch(each -> each.verdict("kingman", "tolerance").equals("undecided"));
  }
}
