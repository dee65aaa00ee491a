package org.qsweep.internal.models.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.internal.models.system.Systems.exp;
import static org.qsweep.internal.models.system.Systems.open;
import static org.qsweep.internal.models.system.Systems.solve;
import static org.qsweep.internal.models.system.Systems.spec;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;
import org.qsweep.testing.Datasets;

class SystemSolversTest {
  private static double value(Evaluation point, String method, String node, String metric) {
    return point.estimate(method, node, metric).value();
  }

  @Test
  void exactHasTheReferenceValues() {
    int compared = 0;
    for (Value system : Value.parse(Datasets.text("system-reference.json"), "reference").items()) {
      Evaluation point =
          Evaluation.of(
              "{model: system, methods: [exact], parameters: " + system.get("parameters") + "}");
      for (Map.Entry<String, Value> entry : system.get("values").entries().entrySet()) {
        String[] key = entry.getKey().split("/", -1);
        for (Estimate found : point.find("exact", key[0], key[1]).stream().toList()) {
          assertClose(
              system.get("name") + " " + key[1],
              found.value(),
              entry.getValue().items().get(0).number(),
              1e-9);
          compared++;
        }
      }
    }
    assertThat(compared).isEqualTo(12);
  }

  @Test
  void prioritiesHaveTheResponsesInCiwsManual() {
    Evaluation point =
        solve(
            "{name: s, discipline: priority}",
            open("a", 0.2, exp(1), "") + "," + open("b", 0.6, exp(1), ""),
            "exact");
    assertClose("high", value(point, "exact", "a", "response_mean"), 2, 1e-12);
    assertClose("low", value(point, "exact", "b", "response_mean"), 6, 1e-12);
  }

  private static Evaluation line(int users, double think, double x, double y, double z) {
    return solve(
        "{name: x}, {name: y}, {name: z}",
        "{name: c, users: %s, think: %s, steps: [{at: x, service: %s}, {at: y, service: %s}, {at: z, service: %s}]}"
            .formatted(users, think, exp(x), exp(y), exp(z)),
        "mva, schweitzer, asymptotic-bound, exact");
  }

  @Test
  void jainsClosedExampleHasHisQueues() {
    Evaluation point = line(20, 4, 2, 3, 1);
    for (String method : List.of("mva", "exact")) {
      assertThat(
              Stream.of("x", "y", "z")
                  .map(s -> Math.round(1000 * value(point, method, s, "in_system_mean"))))
          .containsExactly(1991L, 16177L, 500L);
    }
    assertClose("bound", value(point, "asymptotic-bound", "", "throughput"), 1 / 3.0, 1e-12);
    assertClose(
        "bound", value(line(2, 4, 2, 3, 1), "asymptotic-bound", "c", "throughput"), 0.2, 1e-12);
  }

  @Test
  void schweitzerHasThePublishedThroughput() {
    assertThat(value(line(3, 15, 0.605, 2.1, 1.35), "schweitzer", "c", "throughput"))
        .isBetween(0.15095, 0.15105);
  }

  @Test
  void meanFieldHasMitzenmachersValueAndIsMm1ForOneChoice() {
    String station = "{name: s, instances: 50, dispatch: shortest-queue, choices: %s}";
    String load = open("c", 45, exp(1), "");
    assertClose(
        "two",
        value(solve(station.formatted(2), load, "mean-field"), "mean-field", "c", "response_mean"),
        2.614057,
        2e-7);
    assertClose(
        "one",
        value(solve(station.formatted(1), load, "mean-field"), "mean-field", "c", "response_mean"),
        10,
        1e-12);
  }

  @Test
  void pooledIsTheQueueModelWithAllServers() {
    Evaluation pooled =
        solve(
            "{name: s, instances: 3, servers: 4, dispatch: round-robin}",
            open("c", 10, "{type: lognormal, mean: 1, scv: 3}", "timeout: 2, retries: 1"),
            "pooled");
    Evaluation queue =
        Evaluation.of("{model: queue, methods: [exact], parameters: {servers: 12, lambda: 10}}");
    for (String metric : List.of("response_mean", "response_p99")) {
      assertClose(
          metric, value(pooled, "pooled", "", metric), value(queue, "exact", "", metric), 1e-9);
    }
  }

  /** The recursion of mean value analysis has no digits left here. */
  @Test
  void manyServersAtHighLoadMatchTheBirthAndDeathChain() {
    int users = 3000;
    int servers = 200;
    double think = 10;
    double weight = 1e-300;
    double all = 0;
    double busy = 0;
    for (int n = 0; n <= users; n++) {
      all += weight;
      busy += weight * Math.min(n, servers);
      weight *= (users - n) / think / Math.min(n + 1, servers);
    }
    Evaluation point =
        solve(
            "{name: s, servers: 200}",
            "{name: c, users: 3000, think: 10, steps: [{at: s, service: %s}]}".formatted(exp(1)),
            "mva");
    assertClose("throughput", value(point, "mva", "c", "throughput"), busy / all, 1e-9);
    assertClose(
        "response", value(point, "mva", "c", "response_mean"), users * all / busy - think, 1e-9);
  }

  /** Many users who think for long are a Poisson stream, so a mixed system tends to an open one. */
  @Test
  void aMixedSystemWithManyUsersIsNearlyOpen() {
    String stations = "{name: s, instances: 2, servers: 3, discipline: ps}";
    String first = open("a", 2, exp(1), "");
    Evaluation mixed =
        solve(
            stations,
            first + ", {name: b, users: 50000, think: 50000, steps: [{at: s, service: 2}]}",
            "exact");
    Evaluation open = solve(stations, first + "," + open("b", 1, "2", ""), "exact");
    for (String node : List.of("a", "b")) {
      assertClose(
          node,
          value(mixed, "exact", node, "response_mean"),
          value(open, "exact", node, "response_mean"),
          2e-4);
    }
  }

  @Test
  void shortestRemainingWithOneSizeIsFifo() {
    Evaluation point = solve("{name: s, discipline: srpt}", open("c", 0.4, "2", ""), "exact");
    assertClose("M/D/1", value(point, "exact", "c", "response_mean"), 6, 1e-9);
  }

  @Test
  void anInfiniteMeanHasNoValue() {
    String load = open("c", 0.5, "{type: pareto, mean: 1, shape: 1.8}", "");
    Evaluation point =
        Evaluation.of(
            spec("{name: s}", load, "simulation: {jobs: 1000, replications: 2, warmup: 0}"));
    assertThat(value(point, "exact", "c", "response_mean")).isNaN();
    assertThat(value(point, "simulation", "c", "response_mean")).isNaN();
    assertThat(point.message()).contains("infinite");
    assertClose(
        "ps",
        value(solve("{name: s, discipline: ps}", load, "exact"), "exact", "c", "response_mean"),
        2,
        1e-12);
  }

  @Test
  void aFormulaIsJudgedAtAClassAndAtAStation() {
    Evaluation point =
        Evaluation.of(
            spec(
                "{name: s}",
                open("c", 0.5, exp(1), ""),
                """
                methods: [exact],
                formulas: [{name: mine, node: c, metric: response_mean, value: 2}, {name: yours, node: s, metric: utilization, value: 0.4}],
                criteria: [{name: a, test: tolerance, node: c, metric: response_mean, within: 0.01}, {name: b, test: tolerance, node: s, metric: utilization, within: 0.01}]
                """));
    assertThat(point.verdict("mine", "a")).isEqualTo("valid");
    assertThat(point.verdict("yours", "b")).isEqualTo("invalid");
  }
}
