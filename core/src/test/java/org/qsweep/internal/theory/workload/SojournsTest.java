package org.qsweep.internal.theory.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.evaluation.Estimate;
import org.qsweep.internal.engine.statistics.Interval;

class SojournsTest {
  /** The exponential distribution of mean 1, in a form that only the grid takes. */
  private static final Distribution DISGUISED =
      Distribution.parse("{type: phase-type, alpha: [0.5, 0.5], t: [[-1, 0], [0, -1]]}");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: deterministic, mean: 1e-6}",
        "{type: erlang, k: 1000, mean: 1e6}",
        "{type: hyperexponential, mean: 1, scv: 20}",
        "{type: gamma, mean: 1, scv: 100}",
        "{type: lognormal, mean: 1, scv: 10}",
        "{type: pareto, mean: 1, shape: 2.1}",
        "{type: empirical, values: [0, 0.5, 2.5]}"
      })
  void theGridGivesPollaczekAndKhinchinesMean(String yaml) {
    Distribution service = Distribution.parse(yaml);
    for (double load : new double[] {1e-6, 0.5, 0.9, 0.99999}) {
      double rate = load / service.mean();
      double truth = service.mean() + rate * service.moment(2) / 2 / (1 - load);
      assertClose(
          "at " + load,
          Sojourns.ofSingleServer(Distribution.exponential(1 / rate), service).mean() / truth,
          1,
          2e-4);
    }
  }

  /** Under bursts, the chain keeps a step's variance only by giving up some of its skewness. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exponential | 5e-4",
        "deterministic | 5e-4",
        "hyperexponential, scv: 30 | 2e-3",
        "pareto, shape: 1.5 | 2e-3"
      })
  void theGridAndTheClosedFormAgreeOnExponentialService(String arrival, double tolerance) {
    for (double load : new double[] {0.1, 0.95}) {
      Distribution gap = Distribution.parse("{rate: " + load + ", type: " + arrival + "}");
      double mean = Sojourns.ofSingleServer(gap, Distribution.exponential(1)).mean();
      SolvedTime grid = Sojourns.ofSingleServer(gap, DISGUISED);
      assertClose("median", grid.quantile(0.5), mean * Math.log(2), tolerance);
      assertClose("p99", grid.quantile(0.99), mean * Math.log(100), tolerance);
      assertClose("longest of 4", grid.ranked(4, 4).mean(), mean * 25 / 12, tolerance);
    }
  }

  @Test
  void evenArrivalsSatisfyTheirFixedPoint() {
    for (double load : new double[] {1e-6, 0.3, 0.8, 0.999}) {
      double idle =
          1
              / Sojourns.ofSingleServer(
                      Distribution.deterministic(1 / load), Distribution.exponential(1))
                  .mean();
      assertClose("at " + load, -Math.expm1(-idle / load) / idle, 1, 1e-9);
    }
  }

  @Test
  void constantServiceFollowsErlangsDistributionAndKeepsItsAtom() {
    double load = 0.45;
    SolvedTime sojourn =
        Sojourns.ofSingleServer(Distribution.exponential(1 / load), Distribution.deterministic(1));
    for (double p : new double[] {0.1, 0.2, 0.3, 0.4, 0.5}) {
      assertThat(sojourn.quantile(p)).isBetween(1.0, 1 + 1e-12);
    }
    for (double wait : new double[] {0.3, 1.5, 3.2}) {
      double truth = 0;
      double factorial = 1;
      for (int j = 0; j <= wait; factorial *= ++j) {
        truth +=
            (1 - load) * Math.pow(load * (j - wait), j) / factorial * Math.exp(load * (wait - j));
      }
      assertClose("at " + wait, sojourn.survival(1 + wait), 1 - truth, 1e-3);
    }
  }

  /** At a load of (N − 1)/N the wait and the service have the same rate. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.5, 0.9})
  void twoServersHaveTheirKnownMean(double load) {
    assertClose("mean", Sojourns.ofMultiServer(2, load, 3).mean(), 3 / (1 - load * load), 1e-10);
  }

  /** Two M/M/1 queues have exponential sojourns, so the bound's own recursion is easy to sample. */
  @ParameterizedTest
  @CsvSource({"0.8, 0.5, 0.1", "0.3, 0.5, 0.7"})
  void independentNodesSolveTheirRecursion(double first, double second, double last) {
    IndependentNodes network = new IndependentNodes(Distribution.exponential(1));
    network.add(Distribution.exponential(first), List.of());
    network.add(Distribution.exponential(second), List.of());
    network.add(Distribution.deterministic(last), List.of(0, 1));
    SolvedTime bound = network.lastOf(List.of(2));
    double level = bound.quantile(0.95);
    SplittableRandom random = new SplittableRandom(3);
    int jobs = 100_000;
    double[] means = new double[32];
    double[] late = new double[32];
    for (int r = 0; r < means.length; r++) {
      double end = 0;
      for (int job = -2000; job < jobs; job++) {
        double ready =
            Math.max(
                random.nextExponential() * first / (1 - first),
                random.nextExponential() * second / (1 - second));
        end = Math.max(ready, end - random.nextExponential()) + last;
        means[r] += job < 0 ? 0 : end / jobs;
        late[r] += job < 0 || end <= level ? 0 : 1.0 / jobs;
      }
    }
    assertAgrees("mean", estimate(means), bound.mean());
    assertAgrees("beyond p95", estimate(late), 0.05);
  }

  private static Estimate estimate(double[] values) {
    Interval found = Interval.ofMean(values);
    return new Estimate(
        found.value(), found.standardError(), found.low(), found.high(), values.length);
  }
}
