package org.qsweep.internal.models.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.internal.models.system.Systems.SHORT;
import static org.qsweep.internal.models.system.Systems.all;
import static org.qsweep.internal.models.system.Systems.exp;
import static org.qsweep.internal.models.system.Systems.open;
import static org.qsweep.internal.models.system.Systems.poisson;
import static org.qsweep.internal.models.system.Systems.spec;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;
import org.qsweep.testing.Datasets;

class SystemSimulationTest {
  static Stream<Value> references() {
    return Value.parse(Datasets.text("system-reference.json"), "reference").items().stream();
  }

  @ParameterizedTest
  @MethodSource("references")
  void agreesWithTheReference(Value system) {
    Evaluation point =
        Evaluation.of(
            "{model: system, methods: [simulation], %s, parameters: %s}"
                .formatted(SHORT, system.get("parameters")));
    system
        .get("values")
        .entries()
        .forEach(
            (key, truth) -> {
              String[] parts = key.split("/", -1);
              Estimate reference =
                  new Estimate(
                      truth.items().get(0).number(), truth.items().get(1).number(), 0, 0, 16, "");
              assertAgrees(
                  system.get("name") + " " + key,
                  point.estimate("simulation", parts[0], parts[1]),
                  reference);
            });
  }

  static Stream<List<String>> solvable() {
    String lumpy = "{type: empirical, values: [1, 1, 2, 5]}";
    return Stream.of(
        List.of(
            "{name: s, discipline: srpt}",
            open("a", 0.2, lumpy, "")
                + ","
                + open("b", 0.2, "{type: lognormal, mean: 1, scv: 1}", "")),
        List.of(
            "{name: s, instances: 2, servers: 3, discipline: priority}",
            open("a", 2, exp(1), "") + "," + open("b", 2, exp(1), "")),
        List.of(
            "{name: s, instances: 3, servers: 2, dispatch: round-robin, discipline: lifo}",
            "{name: a, arrival: {type: gamma, rate: 4, scv: 2}, steps: [{at: s, service: %s}]}"
                .formatted(exp(1))),
        List.of(
            "{name: s, instances: 2, servers: 2, discipline: ps}, {name: t, servers: 3}, {name: u, servers: inf}",
            """
            {name: a, %s, steps: [{at: s, service: %s}, {delay: 1}, {at: t, service: %s, probability: 0.5}]},
            {name: b, users: 4, think: 1, steps: [{at: t, service: %s}, {at: u, service: 0.5}, {at: s, service: 1}]},
            {name: c, users: 2, steps: [{steps: [{at: t, service: %s}, {at: t, service: %s}], probability: 0.7}, {at: s, service: %s}]}
            """
                .formatted(poisson(0.6), lumpy, exp(1), exp(1), exp(1), exp(1), exp(1))));
  }

  @ParameterizedTest
  @MethodSource("solvable")
  void agreesWithExact(List<String> system) {
    Evaluation point = all(system.get(0), system.get(1));
    int compared = 0;
    for (String node : List.of("", "a", "b", "c", "s", "t", "u")) {
      for (String metric :
          List.of("response_mean", "throughput", "utilization", "in_system_mean", "sojourn_mean")) {
        for (Estimate exact : point.find("exact", node, metric).stream().toList()) {
          Estimate found = point.estimate("simulation", node, metric);
          if (Math.abs(found.value() - exact.value()) > 1e-9) {
            assertAgrees(node + " " + metric, found, exact.value());
          }
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(7);
  }

  private static Estimate other(String model, String parameters, String method, String metric) {
    return Evaluation.of(
            "{model: %s, methods: [%s], %s, parameters: {%s}}"
                .formatted(model, method, SHORT, parameters))
        .estimate(method, metric);
  }

  @Test
  void agreesWithQueueWhenOverloadedWithACapacity() {
    Evaluation point = all("{name: s, servers: 3, capacity: 8}", open("c", 4, exp(1), ""));
    String queue = "servers: 3, capacity: 8, lambda: 4";
    for (String metric : List.of("response_mean", "response_p95", "throughput", "utilization")) {
      assertAgrees(
          metric,
          point.estimate("simulation", metric.equals("utilization") ? "s" : "", metric),
          other("queue", queue, "exact", metric).value());
    }
  }

  @Test
  void agreesWithKForkJoinAsCopiesAndAsBranches() {
    String service = "{type: erlang, k: 2, mean: 1}";
    Estimate join =
        other(
            "k-fork-join",
            "branches: 3, need: 2, arrival: {type: exponential, rate: 0.6}, service: " + service,
            "simulation",
            "response_mean");
    assertAgrees(
        "copies",
        all("{name: s, instances: 3}", open("c", 0.6, service, "copies: 3, need: 2"))
            .estimate("simulation", "response_mean"),
        join);
    String branches =
        "{name: c, %s, steps: [{need: 2, parallel: [{at: x, service: S}, {at: y, service: S}, {at: z, service: S}]}]}"
            .formatted(poisson(0.6))
            .replace("S", service);
    assertAgrees(
        "branches",
        all("{name: x}, {name: y}, {name: z}", branches).estimate("simulation", "response_mean"),
        join);
  }

  @Test
  void agreesWithNetworkOnALine() {
    String arrival = "{type: gamma, rate: 1, scv: 2}";
    String first = "{type: lognormal, mean: 1.2, scv: 1}";
    String second = "{type: uniform, low: 0, high: 1.4}";
    assertAgrees(
        "line",
        all(
                "{name: x, servers: 2}, {name: y}",
                "{name: c, arrival: %s, steps: [{at: x, service: %s}, {at: y, service: %s}]}"
                    .formatted(arrival, first, second))
            .estimate("simulation", "response_mean"),
        other(
            "network",
            "nodes: [{name: x, servers: 2, arrival: %s, service: %s}, {name: y, service: %s}], routing: {x: {y: 1}}"
                .formatted(arrival, first, second),
            "simulation",
            "sojourn_mean"));
  }

  /** A server that is held through an exponential call at an idle station makes M/E2/1. */
  @Test
  void callsHoldTheServer() {
    Evaluation point =
        all(
            "{name: s}, {name: t}",
            open("c", 0.35, exp(1), "calls: [{at: t, service: %s}]".formatted(exp(1))));
    assertAgrees(
        "response", point.estimate("simulation", "response_mean"), 2 + 0.35 * 6 / (2 * 0.3));
    assertAgrees("held", point.estimate("simulation", "s", "utilization"), 0.7);
  }

  /** One request at a time, with constant times, so that each figure can be worked out by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # steps, and keys of the class | response, or -1 for failure | attempts | busy time of s | of t
          steps: [{at: s, service: 2}, {delay: 1}, {at: t, service: 3}] | 6 | 1 | 2 | 3
          steps: [{at: s, service: 2, probability: 0}, {at: t, service: 3}] | 3 | 1 | 0 | 3
          steps: [{at: s, service: 2}, {at: t, service: 3}], timeout: 1 | -1 | 1 | 2 | 3
          steps: [{at: s, service: 2, timeout: 1}, {at: t, service: 3}] | -1 | 1 | 2 | 0
          steps: [{at: s, service: 2}, {at: t, service: 3}], timeout: 1, cancel: at-end | -1 | 1 | 1 | 0
          steps: [{at: s, service: 2}], timeout: 2 | 2 | 1 | 2 | 0
          steps: [{at: t, service: 2}], timeout: 1, retries: 2, backoff: 5, cancel: at-end | -1 | 3 | 0 | 3
          steps: [{at: t, service: 2, timeout: 1, retries: 2, backoff: 1}], timeout: 0.5 | -1 | 1 | 0 | 6
          steps: [{at: t, service: 2, timeout: 1, retries: 2, backoff: 1}], timeout: 2.5, cancel: at-end | -1 | 1 | 0 | 2.5
          steps: [{at: s, service: 1, calls: [{at: t, service: 3}]}] | 4 | 1 | 4 | 3
          steps: [{at: s, service: 1, calls: [{at: t, service: 3, timeout: 1}]}] | -1 | 1 | 2 | 3
          steps: [{at: s, service: 0, calls: [{at: t, service: 3}], timeout: 1, cancel: at-end}] | -1 | 1 | 1 | 1
          steps: [{at: s, service: 1, copies: 3, need: 1, calls: [{at: t, service: 1}], cancel: at-end}] | 2 | 1 | 6 | 1
          steps: [{at: s, service: 5, copies: 3, need: 1, hedge: 2}] | 5 | 1 | 15 | 0
          steps: [{at: s, service: 5, copies: 3, need: 1, hedge: 3}] | 5 | 1 | 10 | 0
          steps: [{at: s, service: 5, copies: 3, need: 1, hedge: 2, cancel: at-end}] | 5 | 1 | 9 | 0
          steps: [{at: s, service: 5, copies: 3, need: 1, hedge: 2, timeout: 3}] | -1 | 1 | 10 | 0
          steps: [{at: s, service: 5, copies: 3, need: 1, hedge: 2}], timeout: 3 | -1 | 1 | 15 | 0
          steps: [{at: s, service: 5, copies: 3, need: 2, cancel: at-start}] | 5 | 1 | 10 | 0
          steps: [{parallel: [{at: s, service: 1}, {at: t, service: 3}], need: 1}] | 1 | 1 | 1 | 3
          steps: [{parallel: [{at: s, service: 1}, {at: t, service: 3}], need: 1}, {delay: 1}], cancel: at-end | 2 | 1 | 1 | 2
          steps: [{parallel: [{at: s, service: 2, timeout: 1}, {at: t, service: 3}], cancel: at-end}] | -1 | 1 | 1 | 1
          steps: [{parallel: [{at: full, service: 6}, {at: full, service: 1, retries: 3, backoff: 1, backoff_factor: 2}]}] | 8 | 1 | 0 | 0
          steps: [{parallel: [{at: full, service: 6}, {at: full, service: 1, retries: 2, backoff: 1, backoff_factor: 2}]}] | -1 | 1 | 0 | 0
          """)
  void followsTheRules(String keys, double response, double attempts, double busyS, double busyT) {
    Evaluation point =
        Evaluation.of(
            spec(
                "{name: s, instances: 3}, {name: t}, {name: full, capacity: 1}",
                "{name: c, arrival: 100, " + keys + "}",
                "methods: [simulation], simulation: {jobs: 20, replications: 1, warmup: 1}"));
    assertThat(point.estimate("simulation", "failure_probability").value())
        .isEqualTo(response < 0 ? 1 : 0);
    if (response >= 0) {
      assertThat(point.estimate("simulation", "response_mean").value()).isEqualTo(response);
      assertThat(point.estimate("simulation", "response_p99").value()).isEqualTo(response);
    }
    assertThat(point.estimate("simulation", "attempts_mean").value()).isEqualTo(attempts);
    assertClose("s", 300 * point.estimate("simulation", "s", "utilization").value(), busyS, 1e-9);
    assertClose("t", 100 * point.estimate("simulation", "t", "utilization").value(), busyT, 1e-9);
  }

  @Test
  void aTinyServiceKeepsItsDigitsBetweenRareArrivals() {
    Evaluation point = all("{name: s, discipline: ps}", open("c", 1e-9, "1ms", ""));
    assertClose("response", point.estimate("simulation", "response_mean").value(), 0.001, 1e-9);
  }

  @Test
  void aPercentileOfARareClassIsWarned() {
    Evaluation point =
        all("{name: s}", open("a", 0.1, exp(1), "") + "," + open("b", 1e-4, exp(1), ""));
    assertThat(point.estimate("simulation", "a", "response_p99").warning()).isEmpty();
    assertThat(point.estimate("simulation", "b", "response_p99").warning())
        .contains("beyond this percentile");
  }

  @Test
  void aFailureThatWasNeverSeenStillHasAnInterval() {
    Estimate failures =
        all("{name: s, capacity: 40}", open("c", 0.5, exp(1), ""))
            .estimate("simulation", "failure_probability");
    assertThat(failures.value()).isZero();
    assertThat(failures.high()).isBetween(1e-6, 1e-2);
  }
}
