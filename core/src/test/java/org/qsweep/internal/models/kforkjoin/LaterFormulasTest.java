package org.qsweep.internal.models.kforkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.testing.Sweeps;

class LaterFormulasTest {
  private static double mean(String point, double load, String method) {
    return Points.mean(Points.markovian(point, load, method, 1), method);
  }

  @Test
  void theMeansAreThoseWorkedOutByHand() {
    double lower = 1 / 2.5 + 1 / 1.5 + 1 / 0.5;
    assertClose("bound", mean("3", 0.5, "varki-bound"), lower, 1e-12);
    assertClose("2 of 4", mean("4, need: 2", 0.5, "varki-bound"), 1 / 3.5 + 1 / 2.5, 1e-12);
    assertClose("mean", mean("3", 0.5, "varki-merchant"), (lower + 11.0 / 3) / 2, 1e-12);
    // The longer of two tasks has the mean 1.5 and the second moment 3.5.
    assertClose("M/G/1", mean("2", 0.5, "split-merge-bound"), 1.5 + 0.5 * 3.5 / 0.5, 1e-9);
    assertClose(
        "Gumbel",
        mean("8", 0.5, "extreme-value"),
        2 + 2 * Math.sqrt(6) * Math.log(8) / Math.PI,
        1e-12);
  }

  @Test
  void wangIsItsAlternatingSum() {
    for (int need = 1; need <= 6; need++) {
      double sum = 0;
      for (int i = need; i <= 6; i++) {
        sum +=
            Math.pow(-1, i - need)
                * CombinatoricsUtils.binomialCoefficient(i - 1, need - 1)
                * CombinatoricsUtils.binomialCoefficient(6, i)
                * (i == 1 ? 1 / 0.9 : mean("" + i, 0.1, "nelson-tantawi"));
      }
      assertClose("need " + need, mean("6, need: " + need, 0.1, "wang"), sum, 1e-10);
    }
    assertClose("1 of 2", mean("2, need: 1", 0.6, "wang"), mean("2, need: 1", 0.6, "exact"), 1e-8);
    assertThat(mean("1000, need: 900", 0.5, "wang")).isBetween(2.0, mean("1000", 0.5, "wang"));
    assertThat(Points.markovian("20, need: 1", 0.9, "wang", 1).message()).contains("negative");
  }

  @Test
  void forkTailHasItsReferenceValueAndIsIndependenceForExponentialBranches() {
    assertClose(
        "p99",
        ForkTail.longest(new BranchMoments(2, Math.sqrt(6)), 4).quantile(0.99),
        15.050364,
        1e-7);
    Evaluation point = Points.markovian(5, 0.7, "forktail, independence-bound", 1);
    assertClose(
        "p95",
        point.estimate("forktail", "response_p95").value(),
        point.estimate("independence-bound", "response_p95").value(),
        1e-7);
    for (double deviation : new double[] {1e-4, 0.05, 30, 300}) {
      assertClose(
          "the fitted mean", ForkTail.longest(new BranchMoments(1, deviation), 1).mean(), 1, 1e-4);
    }
  }

  @Test
  void takacsGivesTheVarianceOfTheSolvedDistribution() {
    ForkJoinSystem one =
        ForkJoinSystem.of(1, 1, 1, false, Distribution.exponential(1.5), Distribution.gamma(1, 3));
    BranchMoments moments = BranchMoments.of(one);
    SolvedTime sojourn = one.sojourn();
    double square = 0;
    for (double x = 0.01; x < 200; x += 0.02) {
      square += 0.04 * x * sojourn.survival(x);
    }
    assertClose(
        "deviation",
        moments.deviation(),
        Math.sqrt(square - moments.mean() * moments.mean()),
        1e-3);
  }

  @Test
  void qiuStepsByTheDifferenceOfOneAndTwoBranches() {
    double one = -2 * Math.log(0.01);
    double two = Points.markovian(2, 0.5, "exact", 1).estimate("exact", "response_p99").value();
    double expected = one + 3 * (two - one);
    Evaluation point = Points.markovian("8, tail_at: " + expected, 0.5, "qiu", 1);
    assertClose("p99", point.estimate("qiu", "response_p99").value(), expected, 1e-9);
    assertClose("its inverse", point.estimate("qiu", "response_tail").value(), 0.01, 1e-7);
  }

  @Test
  void theMartingaleBoundIsItsFormula() {
    assertThat(
            Points.markovian("8, tail_at: 60", 0.7, "martingale-bound", 1)
                .estimate("martingale-bound", "response_tail")
                .value())
        .isCloseTo(8 / 0.7 * Math.exp(-18), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", "4, need: 2", "5, need: 3, cancel: at-end"})
  void theBoundsHold(String system) {
    Evaluation point =
        Points.markovian(
            system, 0.4, "varki-bound, split-merge-bound, martingale-bound, simulation", 5000);
    Estimate truth = point.estimate("simulation", "response_mean");
    assertThat(Points.mean(point, "varki-bound")).isLessThan(truth.low());
    for (String upper : List.of("split-merge-bound", "martingale-bound")) {
      point
          .find(upper, "", "response_mean")
          .ifPresent(bound -> assertThat(bound.value()).isGreaterThan(truth.high()));
    }
  }

  @Test
  void aSpecWithoutTheNewKeysHasNoNewMethodOrColumn() {
    String spec = "{model: k-fork-join, parameters: {branches: 2, load: 0.5%s}}";
    Sweep plain = Sweeps.read(spec.formatted(""));
    Sweep never = Sweeps.read(spec.formatted(", cancel: never"));
    assertThat(plain.methods()).hasSize(9);
    assertThat(never.points().descriptions()).extracting(Column::name).containsExactly("load");
    assertThat(never.points().id(new int[0])).isEqualTo(plain.points().id(new int[0]));
    assertThat(Sweeps.read(spec.formatted(", job: 3")).points().descriptions())
        .extracting(Column::name)
        .containsExactly("load", "job");
  }
}
