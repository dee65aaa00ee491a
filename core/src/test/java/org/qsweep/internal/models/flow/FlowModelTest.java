package org.qsweep.internal.models.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Datasets;

class FlowModelTest {
  private static final String VARIANCE = "interval_variance";
  private static final String MEAN = "interval_mean";
  private static final String UNIT = "{type: uniform, low: 0, high: 1}";
  private static final String POISSON = "{type: exponential, rate: 2}";
  private static final String BURSTY = "{type: hyperexponential, mean: 1, scv: 4}";
  private static final String FORMULAS = "exact, fitted, cubic, paper";
  private static final String ALL = FORMULAS + ", simulation";

  /** The Weibull distribution of scale 1. */
  private static String weibull(double shape) {
    double mean = Gamma.gamma(1 + 1 / shape);
    double scv = Gamma.gamma(1 + 2 / shape) / mean / mean - 1;
    return "{type: weibull, mean: " + mean + ", scv: " + scv + "}";
  }

  private static String fit(double mean, double scv) {
    return "{type: two-moment, mean: " + mean + ", scv: " + scv + "}";
  }

  private static Evaluation evaluate(String methods, double keep, String... flows) {
    return Evaluation.of(
        "{model: flow, parameters: {flows: [%s], keep: %s}, methods: [%s], simulation: {jobs: 20000, replications: 32}}"
            .formatted(String.join(", ", flows), keep, methods));
  }

  private static double variance(Evaluation point, String method) {
    return point.estimate(method, VARIANCE).value();
  }

  private static void assertSimulationAgrees(Evaluation point) {
    for (String metric : List.of(MEAN, VARIANCE)) {
      assertAgrees(
          metric, point.estimate("simulation", metric), point.estimate("exact", metric).value());
    }
  }

  @Test
  void reproducesTheMergingTable() {
    String[][] flows = {
      {UNIT, UNIT},
      {UNIT, POISSON},
      {POISSON, POISSON},
      {BURSTY, "{type: uniform, low: 0, high: 2}"},
      {BURSTY, BURSTY},
      {weibull(0.5427), weibull(0.5427)}
    };
    List<Map<String, Double>> rows = Datasets.rows("flow-merging.csv");
    for (int r = 0; r < flows.length; r++) {
      Evaluation point = evaluate(ALL, 1, flows[r]);
      for (String method : List.of("exact", "fitted", "cubic")) {
        assertThat(variance(point, method))
            .as(method + " in row " + (r + 1))
            .isCloseTo(rows.get(r).get(method), within(5e-7));
      }
      assertThat(variance(point, "paper")).isEqualTo(variance(point, r == 3 ? "cubic" : "fitted"));
      assertSimulationAgrees(point);
    }
  }

  /**
   * The paper's figures are cut, not rounded, at three to five digits. Row 4 is a normal
   * distribution.
   */
  @Test
  void reproducesTheThinningTable() {
    String[] flows = {
      POISSON,
      "{type: exponential, rate: 0.5}",
      "{type: uniform, low: 1, high: 3}",
      "{type: gamma, mean: 2, scv: 0.0625}",
      weibull(0.5427),
      weibull(0.3487)
    };
    List<Map<String, Double>> rows = Datasets.rows("flow-published-table2.csv");
    for (int r = 0; r < flows.length; r++) {
      for (String part : List.of("kept", "rest")) {
        Evaluation point = evaluate(ALL, part.equals("kept") ? 0.2 : 0.8, flows[r]);
        for (String method : FORMULAS.split(", ", -1)) {
          String what = method + " in row " + (r + 1);
          assertClose(
              what, point.estimate(method, MEAN).value(), rows.get(r).get("mean_" + part), 2e-3);
          assertClose(what, variance(point, method), rows.get(r).get("variance_" + part), 2e-3);
        }
        assertSimulationAgrees(point);
      }
    }
  }

  /** The chance of a lull is (1 − t)^2n for n uniform flows, and (1 − t)^n for constant ones. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 40, 1000})
  void manyEqualFlowsHaveClosedForms(int n) {
    String[] flows = new String[n];
    Arrays.fill(flows, UNIT);
    Evaluation uniform = evaluate(n > 40 ? FORMULAS : ALL, 1, flows);
    double square = 1 / (4.0 * n * n);
    assertClose("exact", variance(uniform, "exact") / square, (2.0 * n - 1) / (2 * n + 1), 1e-9);
    assertClose("cubic", variance(uniform, "cubic") / square, 1 / 3.0, 1e-9);
    Arrays.fill(flows, "{type: deterministic, mean: 1}");
    Evaluation constant = evaluate(n > 40 ? FORMULAS : ALL, 1, flows);
    assertClose("constant", variance(constant, "exact") * n * n, (n - 1.0) / (n + 1), 1e-9);
    if (n <= 40) {
      assertSimulationAgrees(uniform);
      // Constant flows keep their phases for ever, so only the replications average over them.
      assertAgrees(
          "phases", constant.estimate("simulation", VARIANCE), variance(constant, "exact"));
    }
  }

  @Test
  void simulationAgreesOnUnlikeFlows() {
    assertSimulationAgrees(
        evaluate(
            ALL,
            1,
            BURSTY,
            "{type: lognormal, mean: 3, scv: 2}",
            "{type: empirical, values: [0, 0, 0.4, 1.7, 6]}",
            "{type: pareto, mean: 2, shape: 2.5}",
            "{type: phase-type, alpha: [1, 0], t: [[-3, 2], [0.5, -1]]}"));
  }

  @Property(tries = 150, seed = "3")
  void fittedIsExactForTwoFittedDistributionsAtAnyScale(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double unit = Math.pow(10, random.nextInt(-9, 9));
    String[] flows = new String[2];
    Arrays.setAll(
        flows,
        i ->
            fit(
                unit * Math.pow(10, random.nextDouble(-4, 4) * random.nextDouble()),
                random.nextInt(8) == 0
                    ? random.nextInt(2)
                    : Math.pow(10, random.nextDouble(-6, 6) * random.nextDouble())));
    Evaluation point = evaluate(FORMULAS, 1, flows);
    double square = Math.pow(point.estimate("exact", MEAN).value(), 2);
    assertClose("scv", variance(point, "fitted") / square, variance(point, "exact") / square, 1e-8);
  }

  @Test
  void threeFlowsAreMergedInPairsFromTheLast() {
    Evaluation inner = evaluate("exact", 1, fit(2, 0.2), fit(3, 5));
    double mean = inner.estimate("exact", MEAN).value();
    Evaluation outer =
        evaluate("exact", 1, fit(1, 3), fit(mean, variance(inner, "exact") / mean / mean));
    Evaluation all = evaluate("fitted", 1, fit(1, 3), fit(2, 0.2), fit(3, 5));
    assertClose("nested", variance(all, "fitted"), variance(outer, "exact"), 1e-9);
  }

  @Test
  void aThinnedMergedFlowIsExactOnlyIfItIsPoisson() {
    Evaluation point = evaluate(ALL, 0.3, BURSTY, BURSTY);
    assertThat(point.find("exact", "", VARIANCE)).isEmpty();
    assertThat(point.message()).contains("not a renewal process");
    assertClose("(22)", variance(point, "fitted"), 0.625 / 0.3 + 0.25 * 0.7 / 0.09, 1e-12);
    // Intervals of the merged flow are positively correlated, which (22) leaves out.
    assertThat(point.estimate("simulation", VARIANCE).low())
        .isGreaterThan(variance(point, "fitted"));
    assertSimulationAgrees(evaluate(ALL, 0.3, POISSON, POISSON));
  }

  @Test
  void heavyTailsHaveAVarianceOnlyWhereLullsAreRareEnough() {
    String heavy = "{type: pareto, mean: 3, shape: 1.5}";
    Evaluation two = evaluate(ALL, 1, heavy, heavy);
    assertThat(variance(two, "exact")).isNaN();
    assertThat(variance(two, "simulation")).isNaN();
    assertThat(two.message()).contains("infinite", "no finite variance");
    // The chance of a lull is (1 − t/3)³ up to t = 1, and (2 / 3√t)³ from there on.
    double lull = 0.75 * (1 - 16 / 81.0) + 16 / 27.0;
    assertClose(
        "three", variance(evaluate("exact", 1, heavy, heavy, heavy), "exact"), 2 * lull - 1, 1e-9);
  }

  @Test
  void oneConstantFlowHasNoVariance() {
    Evaluation point = evaluate(ALL, 1, "{type: deterministic, mean: 0.1}");
    assertThat(variance(point, "simulation")).isZero();
    assertThat(variance(point, "exact")).isZero();
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> evaluate(ALL, 0, UNIT)).hasMessageContainingAll("keep", "above 0");
    assertThatThrownBy(() -> evaluate(ALL, 1.5, UNIT)).hasMessageContaining("at most 1");
    assertThatThrownBy(() -> evaluate(ALL, 1)).hasMessageContainingAll("flows", "a list of 1 to");
  }
}
