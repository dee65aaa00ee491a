package org.qsweep.internal.models.forkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qsweep.testing.Curves;

class JointDistributionTest {
  private static Curves curves(String system, String methods, int seed) {
    return Curves.of(
        "model: fork-join\nparameters: {lambda: 1, joint_law: true, %s}\nmethods: [%s]\nseed: %s\nsimulation: {jobs: 20000, replications: 1}"
            .formatted(system, methods, seed));
  }

  @Test
  void twoLikeServersAreBothEmptyAsFlattoAndHahnFound() {
    Curves curves = curves("psi_a: 0.6, psi_b: 0.6", "independent, exact, iteration", 1);
    for (String method : List.of("exact", "iteration")) {
      double both =
          curves.cdf(method, "q_a").get(0.0) * curves.cdf(method, "q_b_given_q_a_0").get(0.0);
      assertClose(method, both, Math.pow(0.4, 1.5), 1e-7);
    }
    assertClose("independent", curves.cdf("independent", "q_b_given_q_a_3").get(0.0), 0.4, 1e-12);
  }

  @Test
  void theConditionalDistributionsAddUpToTheSecondQueuesOwn() {
    Curves curves = curves("n_a: 30, n_b: 2, psi_a: 0.8, psi_b: 0.5", "exact", 1);
    double below = 0;
    double empty = 0;
    for (Map.Entry<Double, Double> a : curves.cdf("exact", "q_a").entrySet()) {
      empty +=
          (a.getValue() - below)
              * curves
                  .cdf("exact", "q_b_given_q_a_" + a.getKey().intValue())
                  .getOrDefault(0.0, 0.0);
      below = a.getValue();
    }
    assertThat(empty).isCloseTo(1.0 / 3, within(2e-4));
  }

  @Test
  void agreesWithTheEventSimulator() {
    String system = "n_a: 3, n_b: 2, psi_a: 0.7, psi_b: 0.6";
    Curves exact = curves(system, "exact", 1);
    List<Curves> runs =
        IntStream.range(0, 24).mapToObj(seed -> curves(system, "events", seed)).toList();
    for (String quantity :
        List.of("q_a", "q_b", "q_b_given_q_a_0", "q_b_given_q_a_2", "q_b_given_q_a_5")) {
      Curves.assertAgree(runs, quantity, "events", exact, 0, 1, 3);
    }
  }

  @Test
  void infinitelyManyServersHoldAPoissonNumber() {
    assertClose(
        "empty",
        curves("n_a: inf, mu_a: 0.5, psi_b: 0.5", "independent", 1)
            .cdf("independent", "q_a")
            .get(0.0),
        Math.exp(-2),
        1e-12);
  }
}
