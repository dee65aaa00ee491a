package org.qsweep.internal.models.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.internal.models.network.Specs.FORMULAS;
import static org.qsweep.internal.models.network.Specs.distribution;
import static org.qsweep.internal.models.network.Specs.node;
import static org.qsweep.internal.models.network.Specs.parameters;
import static org.qsweep.internal.models.network.Specs.solve;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;

class DecompositionTest {
  private static double value(Evaluation point, String method, String node, String metric) {
    return point.estimate(method, node, metric).value();
  }

  @Property(tries = 100, seed = "4")
  void allFormulasAreExactOnExponentialNetworks(@ForAll long seed) {
    Specs.Drawn drawn = Specs.Drawn.of(seed, 1, u -> 0.01 + 0.98 * u, u -> 1);
    String merge = List.of("fitted", "cubic", "paper").get(Math.floorMod(seed, 3));
    Evaluation point = solve(drawn.parameters() + ", merge: " + merge);
    for (String method : FORMULAS) {
      assertClose(method, value(point, method, "", "sojourn_mean"), drawn.sojourn(), 1e-9);
      for (int i = 0; i < drawn.rates().length; i++) {
        String node = "n" + i;
        double queue = drawn.present(i) - drawn.loads()[i] * drawn.servers()[i];
        assertClose(method, value(point, method, node, "in_system_mean"), drawn.present(i), 1e-9);
        assertClose(
            method, value(point, method, node, "wait_mean"), queue / drawn.rates()[i], 1e-9);
        assertClose(method, value(point, method, node, "utilization"), drawn.loads()[i], 1e-12);
        assertClose(method, value(point, method, node, "arrival_scv"), 1, 1e-9);
        assertClose(method, value(point, method, node, "departure_scv"), 1, 1e-9);
      }
    }
  }

  @Property(tries = 200, seed = "5")
  void extremeNetworksConvergeWhateverTheUnitOfTime(@ForAll long seed) {
    DoubleUnaryOperator load = u -> 1 / (1 + Math.pow(10, 6 * Math.pow(2 * u - 1, 3)));
    DoubleUnaryOperator scv = u -> u < 0.1 ? 0 : Math.pow(10, 6 * Math.pow(2 * u - 1, 3));
    Evaluation plain = solve(Specs.Drawn.of(seed, 1, load, scv).parameters());
    Evaluation scaled = solve(Specs.Drawn.of(seed, 1e12, load, scv).parameters());
    for (String method : FORMULAS) {
      assertClose(
          method,
          value(scaled, method, "", "sojourn_mean") / 1e12,
          value(plain, method, "", "sojourn_mean"),
          1e-7);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'{type: deterministic, mean: 0.8}', 0",
    "'{type: erlang, k: 4, mean: 0.8}', 0.25",
    "'{type: lognormal, mean: 0.8, scv: 9}', 9"
  })
  void oneNodeWithPoissonArrivalsIsExact(String service, double scv) {
    Evaluation point =
        solve(parameters("[[0]]", node("a", service, "arrival: " + distribution(1, 1))));
    for (String method : List.of("two-moment", "qna")) {
      assertClose(method, value(point, method, "a", "wait_mean"), 1.6 * (1 + scv), 1e-12);
      double smoothest = method.equals("qna") ? 0.2 : 0;
      assertClose(
          method,
          value(point, method, "a", "departure_scv"),
          0.36 + 0.64 * Math.max(smoothest, scv),
          1e-12);
    }
  }

  @Test
  void qnaSplitsMergesAndCorrectsForSmoothArrivals() {
    Evaluation point =
        solve(
            parameters(
                "{a: {b: 0.5}, b: {c: 1}}",
                node("a", distribution(0.5, 0), "arrival: " + distribution(1, 0.5)),
                node("b", distribution(1.5, 3), "servers: 4", "arrival: " + distribution(2, 4)),
                node("c", distribution(0.1, 1))));
    assertClose("a", value(point, "qna", "a", "wait_mean"), 0.125 * Math.exp(-1 / 3.0), 1e-12);
    double leavingA = 0.25 * 0.2 + 0.75 * 0.5;
    double weight = 1 / (1 + 4 * 0.625 * 0.625);
    double enteringB = weight * (0.5 * 4 + 0.5 * (0.5 * leavingA + 0.5)) + 1 - weight;
    assertClose("b", value(point, "qna", "b", "arrival_scv"), enteringB, 1e-12);
    assertClose(
        "b",
        value(point, "qna", "b", "wait_mean"),
        (enteringB + 3) / 2 * value(point, "jackson", "b", "wait_mean"),
        1e-12);
    double busy = 0.375 * 0.375;
    assertClose(
        "c",
        value(point, "qna", "c", "arrival_scv"),
        1 + (1 - busy) * (enteringB - 1) + busy,
        1e-12);
  }

  /** The number in M/G/1 with immediate feedback is that of M/G/1 on the summed services. */
  @Test
  void qnaIsExactForPoissonArrivalsWithImmediateFeedback() {
    Evaluation point =
        solve(
            parameters(
                "[[0.75]]", node("a", distribution(0.2, 5), "arrival: " + distribution(1, 1))));
    double secondMoment = 4 * 0.2 + (12 + 16) * 0.04;
    assertClose("qna", value(point, "qna", "", "sojourn_mean"), 0.8 + secondMoment / 0.4, 1e-12);
    double arrival = value(point, "qna", "a", "arrival_scv");
    double departure = value(point, "qna", "a", "departure_scv");
    double weight = 1 / (1 + 4 * 0.04 * (1 / (0.25 * 0.25 + 0.75 * 0.75) - 1));
    assertClose("in", arrival, 1 + weight * 0.75 * 0.75 * (departure - 1), 1e-12);
    assertClose("out", departure, 0.36 * arrival + 0.64 * 5, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fitted", "cubic", "paper"})
  void theFixedPointSatisfiesThinningAndMerging(String merge) {
    Evaluation point =
        solve(
            parameters(
                    "{a: {b: 1}, b: {a: 0.5}}",
                    node("a", distribution(0.3, 0.1), "arrival: " + distribution(1, 6)),
                    node("b", distribution(0.45, 0.2)))
                + ", merge: "
                + merge);
    double returning = 0.5 * value(point, "two-moment", "b", "departure_scv") + 0.5;
    Evaluation merged =
        Evaluation.of(
            "{model: flow, parameters: {flows: [%s, %s]}, methods: [%s]}"
                .formatted(distribution(1, 6), distribution(1, returning), merge));
    assertClose(
        "a",
        value(point, "two-moment", "a", "arrival_scv"),
        4 * merged.estimate(merge, "interval_variance").value(),
        1e-10);
    assertClose(
        "b",
        value(point, "two-moment", "b", "arrival_scv"),
        value(point, "two-moment", "a", "departure_scv"),
        1e-10);
  }

  /**
   * In delays the scv is passed on as it is, so the cubic rule has 1 + 3 / (1 + p) as its point.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.999, 0.999999})
  void jobsThatCircleManyTimesStillConverge(double back) {
    Evaluation point =
        solve(
            parameters(
                    "{a: {b: 1}, b: {a: " + back + "}}",
                    node(
                        "a",
                        distribution(1, 0.5),
                        "servers: inf",
                        "arrival: " + distribution(1, 4)),
                    node("b", distribution(1, 2), "servers: inf"))
                + ", merge: cubic");
    assertClose("scv", value(point, "two-moment", "a", "arrival_scv"), 1 + 3 / (1 + back), 1e-6);
    assertClose("sojourn", value(point, "qna", "", "sojourn_mean"), 2 / (1 - back), 1e-9);
  }

  @Test
  void aFixedPointThatDoesNotConvergeFailsWithItsResidual() {
    Evaluation point =
        solve(
            parameters(
                    "{a: {b: 1}, b: {a: 0.5}}",
                    node("a", distribution(0.3, 0.1), "arrival: " + distribution(1, 6)),
                    node("b", distribution(0.45, 0.2)))
                + ", max_iterations: 2");
    assertThat(point.status()).isEqualTo("failed");
    assertThat(point.message()).containsPattern("did not converge.*residual is 0\\.\\d+, at node");
    assertThat(point.find("jackson", "", "sojourn_mean")).isPresent();
  }

  /** Either rule puts the returning flow on the side of 1 at which the other rule applies. */
  @Test
  void thePapersRuleMayHaveNoFixedPoint() {
    String loop =
        parameters("[[0.5]]", node("a", distribution(0.3, 0.25), "arrival: " + distribution(1, 2)));
    assertThat(solve(loop + ", merge: paper").message()).contains("the residual is 0.18");
    assertThat(solve(loop + ", merge: fitted").status()).isEqualTo("ok");
    assertThat(solve(loop + ", merge: cubic").status()).isEqualTo("ok");
  }

  @Property(tries = 30, seed = "6")
  void bothSolutionsOfTheTrafficEquationsAgree(
      @ForAll @IntRange(min = 2, max = 60) int n, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Routing.Row[] rows = new Routing.Row[n];
    Arrays.setAll(
        rows,
        i ->
            new Routing.Row(
                random.ints(0, n).distinct().limit(2).sorted().toArray(),
                new double[] {0.3, 0.6},
                0.1));
    Routing routing = new Routing(rows);
    double[] start = new double[n];
    start[random.nextInt(n)] = 1;
    double[] eliminated = TrafficEquations.eliminate(routing, start);
    assertThat(TrafficEquations.follow(routing, start, 5000).orElseThrow())
        .containsExactly(eliminated, within(1e-12));
    assertClose("visits", DoubleStream.of(eliminated).sum(), 10, 1e-12);
  }
}
