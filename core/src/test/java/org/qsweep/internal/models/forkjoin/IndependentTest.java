package org.qsweep.internal.models.forkjoin;

import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Datasets;

class IndependentTest {
  private static Evaluation at(String parameters) {
    return Evaluation.of(
        "{model: fork-join, methods: [independent], parameters: {" + parameters + "}}");
  }

  private static double value(Evaluation point, String metric) {
    return point.estimate("independent", metric).value();
  }

  @Test
  void matchesTheReference() {
    for (Map<String, Double> row : Datasets.rows("fork-join-reference.csv")) {
      Evaluation point = at(SimulationTest.parameters(row));
      assertClose(
          "mean of " + row, value(point, "sync_wait_mean"), row.get("independent_mean"), 1e-9);
      assertClose("p99 of " + row, value(point, "sync_wait_p99"), row.get("independent_p99"), 1e-9);
      assertClose(
          "occupancy",
          value(point, "sync_occupancy_mean"),
          row.get("lambda") * row.get("independent_mean"),
          1e-9);
    }
  }

  /** The paper's (10) has a pole at the middle load of each group. */
  @ParameterizedTest
  @CsvSource({
    "2, 0.499999999999",
    "2, 0.5",
    "2, 0.50000001",
    "4, 0.75",
    "4, 0.750000000001",
    "10000, 0.9999",
    "10000, 0.99",
    "10000, 0.5",
    "1, 1e-6"
  })
  void matchesAnIntegralOfTheBranchesDistributions(int servers, double load) {
    Evaluation point =
        at("lambda: " + servers * load + ", n_a: " + servers + ", mu_a: 1, n_b: inf, mu_b: 2");
    // With t_b exponential, E min(t_a, t_b) = (1 − E exp(−2 t_a)) / 2.
    double waits = erlangC(servers, servers * load);
    double spare = servers - servers * load;
    double transform = (1 - waits + waits * spare / (spare + 2)) / 3;
    double meanA = 1 + waits / spare;
    assertClose("mean", value(point, "sync_wait_mean"), meanA + 0.5 - (1 - transform), 1e-9);
    assertClose("response", value(point, "response_mean"), meanA + 0.5 - (1 - transform) / 2, 1e-9);
  }

  private static double erlangC(int servers, double offered) {
    double blocking = 1;
    for (int n = 1; n <= servers; n++) {
      blocking = offered * blocking / (n + offered * blocking);
    }
    return servers * blocking / (servers - offered * (1 - blocking));
  }

  @Property(tries = 100, seed = "1")
  void itsDistributionHasItsMeanAndItsPercentiles(
      @ForAll @IntRange(min = 1, max = 12) int a,
      @ForAll @IntRange(min = 1, max = 12) int b,
      @ForAll @IntRange(min = 1, max = 19) int loadA,
      @ForAll @IntRange(min = 1, max = 19) int loadB) {
    IndependentWait wait =
        new IndependentWait(
            new Branch(a, 20.0 / (a * loadA), loadA / 20.0),
            new Branch(b, 20.0 / (b * loadB), loadB / 20.0));
    double integral = 0;
    for (double u = -30; u < 6; u += 0.02) {
      double x = wait.mean() * Math.exp(u);
      integral += (1 - wait.cdf(x)) * x * 0.02;
    }
    assertClose("mean", integral, wait.mean(), 1e-9);
    for (double p : new double[] {0.01, 0.5, 0.99, 0.9999}) {
      assertClose("level", wait.cdf(wait.quantile(p)), p, 1e-10);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e30})
  void doesNotDependOnTheUnitOfTime(double scale) {
    String rest = ", n_a: 3, n_b: 5, psi_a: 0.8, psi_b: 0.6";
    for (String metric : List.of("sync_wait_mean", "sync_wait_p95", "response_mean")) {
      assertClose(
          metric,
          value(at("lambda: " + scale + rest), metric) * scale,
          value(at("lambda: 1" + rest), metric),
          1e-12);
    }
  }
}
