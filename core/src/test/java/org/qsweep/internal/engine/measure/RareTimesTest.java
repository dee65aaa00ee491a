package org.qsweep.internal.engine.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.statistics.UnseenTail;
import org.qsweep.model.Tail;
import org.qsweep.testing.Agreement;

/** Intervals where a run meets too few of the rare events, long times or narrow peaks. */
class RareTimesTest {
  private static final String POISSON = "{type: exponential, mean: 1}";

  /** Exponential, but one in ten million is a thousand times as long. */
  private static final String RARE =
      "{type: phase-type, alpha: [0.9999999, 0.0000001], t: [[-2, 0], [0, -0.002]]}";

  /** Gaps of mean 1, with one outage of 1,800 in two million. */
  private static final String OUTAGE =
      "{type: phase-type, alpha: [0.9999995, 0.0000005], t: [[-1, 0], [0, -0.000555]]}";

  private static Evaluation evaluate(String model, String parameters, String keys) {
    return Evaluation.of(
        "{model: %s, parameters: {%s}, %s}"
            .formatted(
                model,
                parameters
                    .replace("POISSON", POISSON)
                    .replace("RARE", RARE)
                    .replace("OUTAGE", OUTAGE),
                keys));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          service_level    | lambda: 1, target: 2.5, service: RARE
          wait_mean        | load: 0.5, arrival: OUTAGE
          wait_probability | load: 0.7, arrival: {type: lognormal, scv: 20}
          response_p99     | load: 0.7, service: {type: phase-type, alpha: [0.99993, 0.00007], t: [[-1, 0], [0, -0.025]]}
          """)
  void theIntervalsHoldTheExactValue(String metric, String parameters) {
    int copies = 100;
    double truth =
        evaluate("queue", parameters, "methods: [exact]").estimate("exact", metric).value();
    List<Estimate> found =
        IntStream.range(0, copies)
            .mapToObj(
                seed ->
                    evaluate(
                            "queue",
                            parameters,
                            "methods: [simulation], simulation: {jobs: 5000}, seed: " + seed)
                        .estimate("simulation", metric))
            .toList();
    assertThat(found).allMatch(each -> each.warning().isEmpty());
    Agreement.assertRateAtMost(
        "missed",
        found.stream().filter(each -> truth < each.low() || truth > each.high()).count(),
        copies,
        0.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          queue         | response_mean    | arrival: A, service: S
          k-fork-join   | response_mean    | arrival: A, service: S, branches: 2
          fork-join-dag | response_mean    | arrival: A, nodes: [{name: a, service: S}]
          network       | sojourn_mean     | nodes: [{name: a, arrival: A, service: S}]
          priority      | low_sojourn_mean | arrival_low: A, service_low: S, arrival_high: POISSON, service_high: {type: exponential, mean: 0.1}
          """)
  void noModelExtrapolatesItsControlsToTimesThatItHasNotMet(
      String model, String metric, String parameters) {
    String light = "{type: exponential, mean: 0.5}";
    for (List<String> times :
        List.of(List.of("POISSON", light), List.of("OUTAGE", light), List.of("POISSON", "RARE"))) {
      String system =
          parameters.replace(": A", ": " + times.get(0)).replace(": S", ": " + times.get(1));
      String keys = "methods: [simulation], simulation: {jobs: 2000, estimator: %s}";
      Estimate controlled =
          evaluate(model, system, keys.formatted("controlled")).estimate("simulation", metric);
      Estimate plain =
          evaluate(model, system, keys.formatted("plain")).estimate("simulation", metric);
      assertThat(controlled.equals(plain))
          .as(system)
          .isEqualTo(!times.equals(List.of("POISSON", light)));
    }
  }

  /** The steps of the integral make it up to a fifth too large. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{type: pareto, mean: 1, shape: 3} | 2",
        "{type: pareto, mean: 1, shape: 6} | 0.5",
        "{type: empirical, values: [1, 2, 90]} | 0"
      })
  void theOverhangIsThatOfTheClosedForm(String distribution, double truth) {
    assertThat(UnseenTail.overhang(Tail.ofControls(Distribution.parse(distribution), 1), 1e6))
        .isBetween(0.99 * truth, 1.2 * truth);
  }

  /** The run meets some twenty long services, but hardly two at once, which overload the rest. */
  @Test
  void longServicesThatMustCoincideAreWarnedOf() {
    String parameters =
        "servers: 4, load: 0.6, service: {type: phase-type, alpha: [0.999986, 0.000014], t: [[-1, 0], [0, -0.00127]]}";
    assertThat(
            evaluate("queue", parameters, "methods: [simulation]")
                .estimate("simulation", "wait_mean")
                .warning())
        .isEqualTo(Warning.HEAVY_TAIL.text());
  }

  @Test
  void inOverloadTheRareEventIsToBeServedAtOnce() {
    Evaluation point =
        evaluate(
            "queue",
            "load: 1.2, capacity: 90, target: 10",
            "methods: [exact, simulation], simulation: {jobs: 10000}");
    for (String metric : List.of("service_level", "wait_probability", "utilization")) {
      Estimate found = point.estimate("simulation", metric);
      assertThat(point.estimate("exact", metric).value())
          .as(metric)
          .isBetween(found.low(), found.high());
      assertThat(List.of(found.low(), found.value(), found.high()))
          .as(metric)
          .allMatch(end -> end >= 0 && end <= 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"128, 0.5", "127.5, 0.5", "129, 0.2", "100, 1", "3, 0.04"})
  void aPercentileOfANarrowDistributionAllowsForTheHistogram(double mean, double sd) {
    Evaluation point =
        evaluate(
            "k-fork-join",
            "branches: 1, servers: inf, arrival: POISSON, service: {type: normal, mean: %s, sd: %s}"
                .formatted(mean, sd),
            "methods: [simulation], simulation: {jobs: 20000}");
    for (Map.Entry<String, Double> score :
        Map.of("response_p95", 1.6448536, "response_p99", 2.3263479).entrySet()) {
      Estimate found = point.estimate("simulation", score.getKey());
      assertThat(mean + score.getValue() * sd).isBetween(found.low(), found.high());
      assertThat(found.high() - found.low()).isLessThan(mean / 32);
    }
  }

  /** Poisson jobs leave a delay as Poisson jobs, so the node is M/D/9. */
  @Test
  void aNodeThatOthersFeedMayAlwaysHaveAWait() {
    String service = "servers: 9, service: {type: deterministic, mean: 0.5}";
    Estimate found =
        evaluate(
                "network",
                "nodes: [{name: a, servers: inf, arrival: POISSON, service: POISSON}, {name: b, "
                    + service
                    + "}], routing: {a: {b: 1}}",
                "methods: [simulation], simulation: {jobs: 2000}")
            .estimate("simulation", "b", "wait_mean");
    assertThat(found.value()).isZero();
    assertThat(
            evaluate("queue", "lambda: 1, " + service, "methods: [exact]")
                .estimate("exact", "wait_mean")
                .value())
        .isPositive()
        .isLessThan(found.high());
  }

  /** Two servers at a load of 0.8 have none to spare, and at 0.4 one. */
  @ParameterizedTest
  @CsvSource({"1.6, true", "0.8, false"})
  void theModelsAgreeOnWhetherAMeanIsInfinite(double mean, boolean infinite) {
    String station =
        "servers: 2, arrival: POISSON, service: {type: pareto, shape: 1.8, mean: %s}"
            .formatted(mean);
    String keys = "methods: [simulation], simulation: {jobs: 100, warmup: 0}";
    for (Evaluation point :
        List.of(
            evaluate("queue", station, keys),
            evaluate("k-fork-join", "branches: 1, " + station, keys),
            evaluate("network", "nodes: [{name: a, " + station + "}]", keys))) {
      boolean hasMean =
          Stream.of("response_mean", "sojourn_mean")
              .flatMap(metric -> point.find("simulation", "", metric).stream())
              .anyMatch(found -> Double.isFinite(found.value()));
      assertThat(hasMean).as(point.message()).isEqualTo(!infinite);
      assertThat(point.message().contains(" is infinite")).isEqualTo(infinite);
    }
  }
}
