package org.qsweep.internal.models.bmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.evaluation.Evaluation;

class ApproximationsTest {
  private static final List<String> MEANS =
      List.of("in_system_mean", "departure_in_system_mean", "wait_mean", "empty_probability");

  private static void assertExact(Evaluation point, String method, String metric, double relative) {
    assertClose(
        method + " " + metric,
        point.estimate(method, metric).value(),
        point.estimate("exact", metric).value(),
        relative);
  }

  @Test
  void allAreExactForPoissonInputUnderAnyDisguise() {
    String d = "[[[-5, 3], [1, -3]], [[1, 1], [0, 2]]]";
    Evaluation point =
        Cases.evaluate(d, "{type: weibull, mean: 2, scv: 2}", 0.8, "exact, poisson, renewal");
    MEANS.forEach(metric -> assertExact(point, "poisson", metric, 1e-11));
    assertExact(point, "poisson", "in_system_p99", 0);
    assertExact(point, "renewal", "wait_mean", 1e-11);
    assertExact(point, "renewal", "in_system_mean", 1e-11);
  }

  @Test
  void renewalUsesTheVariationOfTheIntervals() {
    // Hyperexponential intervals of the rates 1 and 4, equally likely: an scv of 1.72.
    String d = "[[[-1, 0], [0, -4]], [[0.5, 0.5], [2, 2]]]";
    Evaluation point = Cases.evaluate(d, Cases.EXPONENTIAL, 0.8, "poisson, renewal");
    assertClose("renewal", point.estimate("renewal", "wait_mean").value(), 4 * 2.72 / 2, 1e-12);
    assertClose("poisson", point.estimate("poisson", "wait_mean").value(), 4, 1e-12);
    Arrivals renewal = Cases.station(d, Cases.EXPONENTIAL, 0.8).arrivals();
    assertClose("dispersion", renewal.dispersion(), 1.72, 1e-12);

    Arrivals batches = Cases.station(Cases.BATCHES, Cases.EXPONENTIAL, 0.8).arrivals();
    assertClose("batch intervals", batches.intervalScv(), 2 * 1.7 - 1, 1e-12);
    assertClose("batch dispersion", batches.dispersion(), (0.5 + 0.3 * 4 + 0.2 * 9) / 1.7, 1e-12);
  }

  @ParameterizedTest
  @MethodSource("org.qsweep.internal.models.bmap.Cases#distributions")
  void theForwardRecursionIsRightWithOnePhase(String distribution) {
    Evaluation point = Cases.evaluate(Cases.BATCHES, distribution, 0.7, "exact, forward-recursion");
    MEANS.forEach(metric -> assertExact(point, "forward-recursion", metric, 1e-8));
    assertExact(point, "forward-recursion", "in_system_p99", 0);
  }

  @Test
  void theForwardRecursionIsRightWithTwoPhasesAtALightLoad() {
    Evaluation point =
        Cases.evaluate(Cases.MIXED, Cases.EXPONENTIAL, 0.1, "exact, forward-recursion");
    MEANS.forEach(metric -> assertExact(point, "forward-recursion", metric, 1e-8));
  }

  @Test
  void roundingDestroysTheForwardRecursionUnderBursts() {
    Evaluation point =
        Cases.evaluate(
            Cases.BURSTY, "{type: deterministic, mean: 1}", 0.97, "exact, forward-recursion");
    assertThat(point.estimate("forward-recursion", "in_system_mean").value())
        .isBetween(0.0, point.estimate("exact", "in_system_mean").value() / 2);
    assertThat(point.estimate("forward-recursion", "mass_error").value()).isGreaterThan(0.1);
    assertThat(point.estimate("forward-recursion", "in_system_p99").value()).isNaN();
    assertThat(point.message()).contains("rounding destroys the recursion at level");
  }
}
