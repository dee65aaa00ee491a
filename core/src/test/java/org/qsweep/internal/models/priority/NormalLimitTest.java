package org.qsweep.internal.models.priority;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.Curves;

class NormalLimitTest {
  private static Evaluation point(String serviceLow, double alpha, String more) {
    String station =
        Specs.station(Specs.POISSON, Specs.POISSON, Specs.POISSON, serviceLow, alpha, 0.5, 0.3);
    return Evaluation.of(
        Specs.spec(station, "normal-limit" + (more.isEmpty() ? "" : ", simulation"), 1000, 16)
            + more);
  }

  @Test
  void aConstantServiceGivesTheNormalDistributionItself() {
    // The mean is 0.3, and the variance 0.3 λE[x²]/(1 − ρ)³ = 0.012.
    Agreement.assertClose(
        "p95",
        point(Specs.CONSTANT, 100, "").estimate("normal-limit", "interruption_time_p95").value(),
        0.3 + 1.6448536269514722 * Math.sqrt(0.012),
        1e-9);
  }

  /** A Brownian motion at an exponential time has an exponential tail. */
  @Test
  void anExponentialServiceGivesALaplaceDistribution() {
    double variance = 0.4;
    double root = Math.sqrt(1 + 2 * variance / 0.3);
    double above = (1 + 1 / root) / 2;
    Agreement.assertClose(
        "p99",
        point(Specs.POISSON, 10, "").estimate("normal-limit", "interruption_time_p99").value(),
        Math.log(above / 0.01) * variance / (root - 1),
        1e-9);
  }

  @Test
  void aSampleGivesTheDistributionThatItWasSpacedBy() {
    for (int size : new int[] {1000, 10_000}) {
      String values =
          IntStream.range(0, size).mapToObj(i -> "" + (i + 0.5)).collect(Collectors.joining(", "));
      Agreement.assertClose(
          "p95",
          point("{type: empirical, values: [%s]}".formatted(values), 30, "")
              .estimate("normal-limit", "interruption_time_p95")
              .value(),
          point("{type: uniform, low: 0, high: 1}", 30, "")
              .estimate("normal-limit", "interruption_time_p95")
              .value(),
          1e-5);
    }
  }

  @Test
  void ksRejectsItForFewInterruptionsAndAcceptsItForMany() {
    String ks = "criteria: [{test: ks, within: 0.04}]";
    assertThat(point(Specs.CONSTANT, 20, ks).verdict("normal-limit", "ks")).isEqualTo("invalid");
    assertThat(point(Specs.CONSTANT, 2000, ks).verdict("normal-limit", "ks")).isEqualTo("valid");
  }

  @Test
  void theSimulatedDistributionHasTheAtomOfTheJobsThatNoneInterrupts() {
    String station =
        Specs.station(Specs.POISSON, Specs.POISSON, Specs.POISSON, Specs.CONSTANT, 4, 0.5, 0.3);
    double atom =
        Curves.of(Specs.spec(station, "simulation", 5000, 8))
            .cdf("simulation", "interruption_time")
            .get(0.0);
    Agreement.assertRate("jobs", Math.round(atom * 40_000), 40_000, Math.exp(-4 * 0.3));
  }
}
