package org.qsweep.internal.models.forkjoindag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.JoinChecks;
import org.qsweep.testing.RandomDistributions;

class ForkJoinDagTest {
  private static final String POISSON = "{type: exponential, rate: 1}";

  private static String node(Object name, String service, Object... after) {
    return "{name: %s, service: %s, after: %s}".formatted(name, service, Arrays.toString(after));
  }

  private static String exponential(double mean) {
    return "{type: exponential, mean: " + mean + "}";
  }

  private static Evaluation at(String arrival, List<String> nodes, int jobs) {
    return Evaluation.of(
        """
        model: fork-join-dag
        parameters: {arrival: %s, nodes: %s}
        simulation: {jobs: %s, replications: 32}
        criteria: [{test: bound}]
        """
            .formatted(arrival, nodes, jobs));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{type: exponential, mean: 0.6}", "{type: erlang, k: 3, mean: 0.6}"})
  void oneForkAndOneJoinEqualsTheModelOfKBranches(String service) {
    Evaluation graph =
        at(POISSON, IntStream.range(0, 4).mapToObj(i -> node(i, service)).toList(), 20_000);
    Evaluation branches =
        Evaluation.of(
            """
        model: k-fork-join
        parameters: {branches: 4, arrival: %s, service: %s}
        simulation: {jobs: 20000, replications: 32}
        """
                .formatted(POISSON, service));
    for (String metric : JoinChecks.METRICS) {
      assertAgrees(
          metric, graph.estimate("simulation", metric), branches.estimate("simulation", metric));
    }
    for (String metric : JoinChecks.RESPONSE) {
      assertClose(
          metric,
          graph.estimate("stochastic-bound", metric).value(),
          branches.estimate("independence-bound", metric).value(),
          1e-4);
    }
    assertAgrees(
        "convex",
        graph.estimate("convex-bound", "response_mean"),
        branches.estimate("convex-bound", "response_mean").value());
  }

  @Test
  void aDiamondWithInstantEndsIsTwoBranches() {
    String instant = "{type: deterministic, mean: 1e-9}";
    Evaluation point =
        at(
            POISSON,
            List.of(
                node("join", instant, "a", "b"),
                node("a", exponential(0.5), "fork"),
                node("b", exponential(0.5), "fork"),
                node("fork", instant)),
            20_000);
    assertAgrees("mean", point.estimate("simulation", "response_mean"), (12 - 0.5) / 8);
  }

  /** The sojourns in a chain are independent and exponential; here their rates are 1, 2 and 4. */
  @Test
  void aChainOfExponentialNodesGivesJacksonsResult() {
    Evaluation point =
        at(
            POISSON,
            List.of(
                node("c", exponential(0.2), "b", "a"),
                node("a", exponential(0.5)),
                node("b", exponential(1.0 / 3), "a")),
            20_000);
    SolvedTime truth =
        SolvedTime.of(x -> (8 * Math.exp(-x) - 6 * Math.exp(-2 * x) + Math.exp(-4 * x)) / 3, 1);
    assertAgrees("mean", point.estimate("simulation", "response_mean"), 1.75);
    assertAgrees("p99", point.estimate("simulation", "response_p99"), truth.quantile(0.99));
    assertThat(point.estimate("simulation", "sync_wait_mean").value()).isZero();
    assertThat(point.verdict("stochastic-bound", "bound")).isEqualTo("valid");
    assertThat(point.verdict("convex-bound", "bound")).isEqualTo("valid");
  }

  /** Listed in a random order, with loads up to 0.8. */
  private static List<String> randomGraph(
      Random random, int size, DoubleFunction<String> distribution) {
    List<String> nodes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Object[] after =
          IntStream.range(0, i).filter(before -> random.nextInt(size) < 2).boxed().toArray();
      nodes.add(node(i, distribution.apply(random.nextDouble(0.02, 0.8)), after));
    }
    Collections.shuffle(nodes, random);
    return nodes;
  }

  @Property(tries = 20, seed = "13")
  void boundsHoldOnRandomGraphsAndDistributions(@ForAll long seed) {
    Random random = new Random(seed);
    double unit = Math.pow(10, random.nextInt(-6, 7));
    String arrival = RandomDistributions.withMean(random, unit);
    List<String> nodes =
        randomGraph(
            random,
            1 + random.nextInt(7),
            load -> RandomDistributions.withMean(random, load * unit));
    JoinChecks.assertBoundsHold(
        at(arrival, nodes, 3000), "stochastic-bound", "convex-bound", arrival + nodes);
  }

  /** Nobody waits, so the response is the longest path, which a plain recursion finds. */
  @Property(tries = 15, seed = "17")
  void constantTimesGiveTheCriticalPathByEveryMethod(@ForAll long seed) {
    List<String> nodes =
        randomGraph(new Random(seed), 40, mean -> "{type: deterministic, mean: " + mean + "}");
    Map<String, Value> byName = new HashMap<>();
    Value.parse(nodes.toString(), "nodes")
        .items()
        .forEach(node -> byName.put(node.get("name").text(), node));
    double longest =
        byName.keySet().stream().mapToDouble(name -> path(byName, name)).max().orElseThrow();
    Evaluation point = at("{type: deterministic, mean: 1}", nodes, 100);
    for (String method : List.of("simulation", "convex-bound", "stochastic-bound")) {
      assertClose(method, point.estimate(method, "response_mean").value(), longest, 1e-12);
    }
    assertClose("p99", point.estimate("stochastic-bound", "response_p99").value(), longest, 1e-12);
  }

  private static double path(Map<String, Value> nodes, String name) {
    Value node = nodes.get(name);
    return node.get("service").get("mean").number()
        + node.get("after").items().stream()
            .mapToDouble(before -> path(nodes, before.text()))
            .max()
            .orElse(0);
  }

  @Property(tries = 20, seed = "19")
  void theVectorKernelAndItsTwinGiveTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(20);
    Supplier<Workflow> sameGraph =
        () -> {
          List<String> nodes =
              randomGraph(
                  new Random(seed),
                  size,
                  mean ->
                      random.nextBoolean()
                          ? exponential(mean)
                          : RandomDistributions.withMean(random, mean));
          return new Workflow(
              Distribution.parse(POISSON),
              GraphReader.read(Value.parse(nodes.toString(), "nodes")));
        };
    JoinChecks.assertTwinsAgree(Simulation::new, Stream.generate(sameGraph).limit(3).toList());
  }

  @Test
  void anOverloadedNodeIsNamed() {
    Evaluation point =
        at(POISSON, List.of(node("a", exponential(0.5)), node("slow", exponential(1), "a")), 1);
    assertThat(point.status()).isEqualTo("unstable");
    assertThat(point.message()).contains("node slow");
  }

  @Test
  void eachNodeOnAPathCostsTheUpperBoundOneMoment() {
    Evaluation point =
        at(
            POISSON,
            List.of(
                node("a", "{type: pareto, mean: 0.3, shape: 2.5}"),
                node("b", exponential(0.3), "a")),
            100);
    assertThat(point.find("stochastic-bound", "", "response_mean")).isEmpty();
    assertThat(point.find("convex-bound", "", "response_mean")).isPresent();
    assertThat(point.message()).contains("order 3", "node a");

    Evaluation heavier =
        at(POISSON, List.of(node("a", "{type: pareto, mean: 0.3, shape: 2}")), 100);
    assertThat(heavier.find("convex-bound", "", "response_mean")).isEmpty();
    assertThat(heavier.find("simulation", "", "response_mean")).isEmpty();
    assertThat(heavier.find("simulation", "", "response_p95")).isPresent();
  }

  /** A line of constant services delays a job as its slowest node alone would (Friedman). */
  @Test
  void theConstantServiceBoundOfALineIsThatOfItsBottleneck() {
    Evaluation point =
        Evaluation.of(
            """
      model: fork-join-dag
      parameters:
        arrival: {type: exponential, rate: 0.7}
        nodes:
          - {name: a, service: {type: exponential, mean: 0.5}}
          - {name: b, service: {type: exponential, mean: 1}, after: [a]}
      methods: [constant-service-bound, simulation]
      simulation: {jobs: 20000}
      criteria: [{test: bound}]
      """);
    Agreement.assertAgrees(
        "bound", point.estimate("constant-service-bound", "response_mean"), 1.5 + 0.7 / (2 * 0.3));
    assertThat(point.verdict("constant-service-bound", "bound")).isEqualTo("valid");
  }
}
