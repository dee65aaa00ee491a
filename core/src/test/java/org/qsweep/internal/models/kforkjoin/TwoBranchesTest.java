package org.qsweep.internal.models.kforkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.internal.models.kforkjoin.Points.EXPONENTIAL;
import static org.qsweep.internal.models.kforkjoin.Points.at;
import static org.qsweep.internal.models.kforkjoin.Points.markovian;
import static org.qsweep.internal.models.kforkjoin.Points.mean;
import static org.qsweep.testing.Agreement.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.theory.twobranch.MarkovQueue;
import org.qsweep.internal.theory.twobranch.QueueLengths;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.JoinChecks;

class TwoBranchesTest {
  @ParameterizedTest
  @CsvSource({"1e-6, 2", "0.5, 2", "0.5, 1", "0.9, 2", "0.995, 2"})
  void theRecursionIsWithinHalfAPercentOfTheExactSolver(double load, int need) {
    Evaluation point = markovian("2, need: " + need, load, "workload-recursion, exact", 1);
    assertClose(
        "Flatto and Hahn's mean",
        mean(point, "exact"),
        (need == 2 ? 12 - load : 4 + load) / 8 / (1 - load),
        1e-8);
    for (String metric : JoinChecks.METRICS) {
      assertClose(
          metric,
          point.estimate("workload-recursion", metric).value(),
          point.estimate("exact", metric).value(),
          0.005);
    }
  }

  /** The run is so long that its own limit of error is smaller than the 0.5%. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{type: exponential, rate: 0.7} | {type: erlang, k: 3, mean: 1} | 500000",
        "{type: exponential, rate: 0.5} | {type: hyperexponential, scv: 4, mean: 1} | 1000000",
        "{type: erlang, k: 2, rate: 0.6} | {type: uniform, low: 0, high: 2} | 100000",
        "{type: exponential, rate: 0.5} | {type: deterministic, mean: 1} | 100000"
      })
  void theRecursionIsWithinHalfAPercentOfSimulation(String arrival, String service, int jobs) {
    Evaluation point = at(2, arrival, service, "workload-recursion, simulation", jobs);
    Estimate simulated = point.estimate("simulation", "response_mean");
    assertThat(Agreement.limit(32) * simulated.standardError())
        .isLessThan(0.005 * simulated.value());
    for (String metric : JoinChecks.METRICS) {
      Estimate found = point.estimate("simulation", metric);
      assertThat(point.estimate("workload-recursion", metric).value())
          .as(metric)
          .isCloseTo(found.value(), within(0.005 * found.value() + JoinChecks.resolution(found)));
    }
  }

  /** Bursts this long make workloads a million times the service, and both nearly equal. */
  @Test
  void waitsAtTheJoinThatTheGridCannotResolveAreLeftOut() {
    Evaluation point =
        at(
            2,
            "{type: gamma, scv: 1e6, rate: 0.5}",
            EXPONENTIAL,
            "workload-recursion, independence-bound",
            1);
    assertClose(
        "one branch's sojourn",
        mean(point, "workload-recursion"),
        mean(point, "independence-bound") / 1.5,
        0.005);
    assertThat(point.find("workload-recursion", "", "sync_wait_mean")).isEmpty();
    assertThat(point.message()).contains("too short");
  }

  /** Section 3.1 of the survey, with an arrival rate of 1 and service rates α and β. */
  @ParameterizedTest
  @CsvSource({"1.5, 1.5", "1.25, 3", "2, 2.5"})
  void theExactDistributionSatisfiesTheFunctionalEquation(double alpha, double beta) {
    QueueLengths distribution =
        new QueueLengths(new MarkovQueue(1, 1 / alpha), new MarkovQueue(1, 1 / beta));
    for (double[] at : new double[][] {{0.3, 0.8}, {0.7, 0.2}, {-0.5, 0.6}, {0.8, 0.8}}) {
      double z = at[0];
      double w = at[1];
      double q = (1 + alpha + beta) * z * w - alpha * w - beta * z - z * z * w * w;
      double n =
          beta * z * (w - 1) * generating(distribution, z, 0)
              + alpha * w * (z - 1) * generating(distribution, 0, w);
      assertClose("Q P", q * generating(distribution, z, w), n, 1e-9);
    }
  }

  private static double generating(QueueLengths distribution, double z, double w) {
    double sum = 0;
    for (int m = 0; m < (z == 0 ? 1 : 70); m++) {
      for (int n = 0; n < (w == 0 ? 1 : 70); n++) {
        sum += distribution.probability(m, n) * Math.pow(z, m) * Math.pow(w, n);
      }
    }
    return sum;
  }

  /** Section 3.3: beside a very long slower queue, the faster one is geometric with ratio α/β. */
  @Test
  void theExactDistributionSatisfiesTheLimitDistribution() {
    double alpha = 1.1;
    double beta = 2.5;
    int slower = 90;
    QueueLengths distribution =
        new QueueLengths(new MarkovQueue(1, 1 / alpha), new MarkovQueue(1, 1 / beta));
    double given = (1 - 1 / alpha) * Math.pow(alpha, -slower);
    for (int n = 0; n < 5; n++) {
      assertClose(
          "n = " + n,
          distribution.probability(slower, n) / given,
          (1 - alpha / beta) * Math.pow(alpha / beta, n),
          1e-5);
    }
  }
}
