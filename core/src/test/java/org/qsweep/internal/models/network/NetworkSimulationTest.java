package org.qsweep.internal.models.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.internal.models.network.Specs.distribution;
import static org.qsweep.internal.models.network.Specs.node;
import static org.qsweep.internal.models.network.Specs.parameters;
import static org.qsweep.internal.models.network.Specs.simulate;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.theory.renewal.MergeRule;
import org.qsweep.model.Streams;

class NetworkSimulationTest {
  private static void assertSame(Evaluation point, String method, String node, String... metrics) {
    for (String metric : metrics) {
      assertAgrees(
          node + " " + metric,
          point.estimate("simulation", node, metric),
          point.estimate(method, node, metric).value());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void agreesWithJacksonOnRandomExponentialNetworks(int seed) {
    Specs.Drawn drawn =
        Specs.Drawn.of(seed, Math.pow(1000, seed - 3.0), u -> 0.3 + 0.6 * u, u -> 1);
    Evaluation point = simulate(drawn.parameters());
    assertAgrees("sojourn", point.estimate("simulation", "sojourn_mean"), drawn.sojourn());
    for (int i = 0; i < drawn.rates().length; i++) {
      assertSame(point, "jackson", "n" + i, "wait_mean", "in_system_mean", "utilization");
    }
  }

  /**
   * On the fitted distributions themselves two-moment is exact, in each of the cases that it tells
   * apart.
   */
  @ParameterizedTest
  @CsvSource({"4, 3", "4, 0.3", "9, 0", "0.3, 4", "0, 2", "0.8, 0.1", "0.2, 0.6", "0, 0.5"})
  void agreesWithTheFittedQueue(double arrival, double service) {
    Evaluation point =
        simulate(
            parameters(
                "[[0]]",
                node("a", distribution(0.7, service), "arrival: " + distribution(1, arrival))));
    assertSame(point, "two-moment", "a", "wait_mean", "departure_scv", "in_system_mean");
    if (arrival > 0) {
      assertSame(point, "two-moment", "a", "arrival_scv");
    }
  }

  @Test
  void agreesWithPollaczekKhinchineOnAnyDistribution() {
    Evaluation point =
        simulate(
            parameters(
                "[[0]]",
                node("a", "{type: gamma, mean: 0.6, scv: 3}", "arrival: " + distribution(1, 1))));
    assertSame(point, "two-moment", "a", "wait_mean", "departure_scv");
  }

  @Test
  void manyServersAndDelaysAgreeWithJackson() {
    Evaluation point =
        simulate(
            parameters(
                "{a: {b: 1}, b: {c: 0.5}}",
                node("a", distribution(90, 1), "servers: 100", "arrival: " + distribution(1, 1)),
                node("b", distribution(300, 0.1), "servers: inf"),
                node("c", distribution(1, 1))));
    assertSame(point, "jackson", "", "sojourn_mean");
    assertSame(point, "jackson", "a", "wait_mean", "utilization", "departure_scv");
    assertSame(point, "jackson", "b", "wait_mean", "in_system_mean", "departure_scv");
    assertSame(point, "jackson", "c", "wait_mean", "arrival_scv");
    assertThat(point.find("simulation", "b", "utilization")).isEmpty();
  }

  @Test
  void aConstantLineNeverWaits() {
    Evaluation point =
        simulate(
            parameters(
                "{a: {b: 1}}",
                node("a", distribution(0.07, 0), "arrival: " + distribution(0.1, 0)),
                node("b", distribution(0.23, 0), "servers: 3")));
    for (String method : List.of("simulation", "two-moment")) {
      assertClose(method, point.estimate(method, "sojourn_mean").value(), 0.3, 1e-12);
      assertThat(point.estimate(method, "b", "wait_mean").value()).isZero();
      assertThat(point.estimate(method, "a", "departure_scv").value()).isZero();
    }
  }

  /** Half of the intervals are 0, so a job finds one other ahead of it on average. */
  @Test
  void keepsItsPrecisionAtAVanishingLoad() {
    Evaluation point =
        simulate(
            parameters(
                "[[0]]",
                node("a", distribution(1e-9, 0), "arrival: {type: empirical, values: [0, 2e9]}")));
    assertAgrees("wait", point.estimate("simulation", "a", "wait_mean"), 1e-9);
  }

  @Test
  void theWarmUpCoversALoopThatFewJobsEnter() {
    Evaluation point =
        Specs.evaluate(
            parameters(
                "{a: {b: 0.01}, b: {c: 1}, c: {b: 0.99}}",
                node("a", distribution(0.1, 1), "arrival: " + distribution(1, 1)),
                node("b", distribution(0.7, 1)),
                node("c", distribution(0.1, 1))),
            "simulation: {jobs: 200, replications: 200}");
    assertSame(point, "jackson", "b", "in_system_mean");
  }

  @Test
  void aSingleServerWithoutAServiceVarianceHasNoMeanWait() {
    Evaluation point =
        simulate(
            parameters(
                "[[0]]",
                node(
                    "a",
                    "{type: pareto, mean: 0.5, shape: 1.9}",
                    "arrival: " + distribution(1, 1))));
    assertThat(point.status()).isEqualTo("ok");
    assertThat(point.message())
        .contains("the service distribution of node 'a' has no finite variance");
    assertThat(point.estimate("simulation", "sojourn_mean").value()).isNaN();
    assertThat(point.find("qna", "", "sojourn_mean")).isEmpty();
  }

  @Test
  void allocatesNothingForAnEvent() {
    Distribution service = Distribution.gamma(0.2, 2);
    Routing routing =
        new Routing(
            new Routing.Row[] {
              new Routing.Row(new int[] {1}, new double[] {1}, 0),
              new Routing.Row(new int[] {0}, new double[] {0.5}, 0.5)
            });
    List<Node> nodes =
        List.of(
            new Node("a", service, 1, Optional.of(Distribution.exponential(1))),
            new Node("b", service, 2, Optional.empty()));
    Run run = new Run(new OpenNetwork(nodes, routing, MergeRule.FITTED, 1), new Streams(1));
    run.admit(100_000);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    run.admit(100_000);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
  }
}
