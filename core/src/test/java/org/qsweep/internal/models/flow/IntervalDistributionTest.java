package org.qsweep.internal.models.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.Curves;
import org.qsweep.testing.RandomDistributions;

class IntervalDistributionTest {
  private static Evaluation point(String flows) {
    return Evaluation.of(
        "{model: flow, parameters: {flows: [%s]}, simulation: {jobs: 20000, replications: 24}, criteria: [{test: ks, within: 0.01}]}"
            .formatted(flows));
  }

  @Test
  void twoUniformFlowsMergeToTheCubeOfTheirTail() {
    String uniform = "{type: uniform, low: 0, high: 1}";
    Curves.of(
            "model: flow\nmethods: [exact]\nparameters: {flows: [%s, %s]}"
                .formatted(uniform, uniform))
        .cdf("exact", "interval")
        .forEach((x, cdf) -> Agreement.assertClose("at " + x, cdf, 1 - Math.pow(1 - x, 3), 1e-12));
  }

  @Test
  void thePercentilesAgreeWithTheSimulation() {
    Random random = new Random(5);
    for (int i = 0; i < 6; i++) {
      String flows =
          "{type: gamma, mean: 2, scv: 0.5}, %s, %s"
              .formatted(
                  RandomDistributions.withMean(random, 1.1),
                  RandomDistributions.withMean(random, 3));
      Evaluation point = point(flows);
      for (String metric : List.of("interval_p50", "interval_p95", "interval_p99")) {
        Agreement.assertAgrees(
            metric + " of " + flows,
            point.estimate("simulation", metric),
            point.estimate("exact", metric).value());
      }
    }
  }

  @Test
  void ksTellsWhereTheFitsGiveTheDistribution() {
    assertThat(
            point("{type: two-moment, mean: 1, scv: 4}, {type: two-moment, mean: 2, scv: 0.3}")
                .verdict("fitted", "ks"))
        .isEqualTo("valid");
    assertThat(
            point("{type: gamma, mean: 1, scv: 4}, {type: gamma, mean: 2, scv: 4}")
                .verdict("fitted", "ks"))
        .isEqualTo("invalid");
  }
}
