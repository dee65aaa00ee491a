package org.qsweep.internal.models.kforkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.internal.models.kforkjoin.Points.at;
import static org.qsweep.internal.models.kforkjoin.Points.markovian;
import static org.qsweep.internal.models.kforkjoin.Points.mean;
import static org.qsweep.internal.models.kforkjoin.Points.poisson;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.model.Parameter;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.JoinChecks;
import org.qsweep.testing.RandomDistributions;

class SimulationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | {type: erlang, k: 2, rate: 0.7} | {type: exponential, mean: 1}",
        "1, servers: 4 | {type: exponential, rate: 3} | {type: exponential, mean: 1}",
        "2 | {type: exponential, rate: 6e5} | {type: exponential, mean: 1e-6}",
        "2, servers: 3 | {type: exponential, rate: 2} | {type: exponential, mean: 1}",
        "2, servers: 3, need: 1 | {type: exponential, rate: 2} | {type: exponential, mean: 1}",
        "2, servers: 500 | {type: exponential, rate: 2} | {type: exponential, mean: 1}",
        "5, servers: inf, need: 3 | {type: deterministic, rate: 9} | {type: lognormal, mean: 1, scv: 1}",
        "8, discipline: split-merge | {type: exponential, rate: 0.25} | {type: exponential, mean: 1}",
        "5, discipline: split-merge, need: 2 | {type: exponential, rate: 0.3} | {type: weibull, mean: 1, scv: 0.5}",
        "3, discipline: split-merge | {type: exponential, rate: 0.3} | {type: empirical, values: [0.2, 1, 1, 2.5]}"
      })
  void everyMetricAgreesWithTheExactOne(String fan, String arrival, String service) {
    Evaluation point = at(fan, arrival, service, "exact, simulation", 20_000);
    for (String metric : JoinChecks.METRICS) {
      Estimate found = point.estimate("simulation", metric);
      assertThat(found.value())
          .as(metric)
          .isCloseTo(
              point.estimate("exact", metric).value(),
              within(Agreement.limit(32) * found.standardError() + JoinChecks.resolution(found)));
    }
  }

  /** The longest of k exponential times is the sum of stages with the means 1, 1/2, …, 1/k. */
  @ParameterizedTest
  @ValueSource(ints = {2, 10, 1000})
  void splitMergeIsPollaczekKhinchineOnTheMaximum(int k) {
    double mean = IntStream.rangeClosed(1, k).mapToDouble(i -> 1.0 / i).sum();
    double variance = IntStream.rangeClosed(1, k).mapToDouble(i -> 1.0 / i / i).sum();
    double rate = 0.9 / mean;
    Evaluation point = markovian(k + ", discipline: split-merge", rate, "exact", 1);
    assertClose(
        "response", mean(point, "exact"), mean + rate * (variance + mean * mean) / 2 / 0.1, 1e-9);
    assertClose(
        "first task", point.estimate("exact", "sync_wait_mean").value(), mean - 1.0 / k, 1e-9);
    assertClose(
        "blocked", point.estimate("exact", "blocked_mean").value(), rate * k * (mean - 1), 1e-9);
  }

  @Test
  void splitMergeIsUnstableByItsOwnCondition() {
    // The longest of four takes 25/12, so the limit is a rate of 0.48.
    assertThat(markovian("4, discipline: split-merge", 0.4799, "exact", 1).status())
        .isEqualTo("ok");
    assertThat(markovian("4, discipline: split-merge", 0.48, "exact", 1).status())
        .isEqualTo("unstable");
    assertThat(markovian("4, discipline: split-merge", 0.6, "exact", 1).message())
        .contains("split-merge", "1.25");
    assertThat(markovian("4", 0.6, "nelson-tantawi", 1).status()).isEqualTo("ok");
    assertThat(markovian("4, need: 1", 1, "simulation", 1).status()).isEqualTo("unstable");
  }

  /** With constant service a job's tasks end together, whatever the discipline. */
  @Test
  void splitMergeWithSeveralServersIsOneQueue() {
    String constant = "{type: deterministic, mean: 1}";
    Evaluation held =
        at("3, servers: 2, discipline: split-merge", poisson(1.4), constant, "simulation", 20_000);
    assertAgrees(
        "mean",
        held.estimate("simulation", "response_mean"),
        at("1, servers: 2", poisson(1.4), constant, "simulation", 20_000)
            .estimate("simulation", "response_mean"));
    assertThat(held.estimate("simulation", "blocked_mean").value()).isZero();
  }

  /** From the i-th end to the next, i tasks wait for a mean time of 1/(k − i). */
  @ParameterizedTest
  @CsvSource({"5, 1", "5, 2", "5, 4", "5, 5", "120, 60"})
  void needGivesOrderStatisticsAtLightLoad(int k, int need) {
    Evaluation point = markovian(k + ", need: " + need, 1e-9, "simulation", 3000);
    double response = IntStream.range(0, need).mapToDouble(i -> 1.0 / (k - i)).sum();
    double waits = IntStream.range(0, need).mapToDouble(i -> (double) i / (k - i)).sum();
    assertAgrees("response", point.estimate("simulation", "response_mean"), response);
    assertAgrees("first task", point.estimate("simulation", "sync_wait_mean"), response - 1.0 / k);
    assertAgrees("overhead", point.estimate("simulation", "sync_overhead"), waits / k / response);
    assertAgrees("blocked", point.estimate("simulation", "blocked_mean"), 1e-9 * waits);
  }

  @Property(tries = 40, seed = "11")
  void theVectorKernelAndItsTwinGiveTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    int k = 1 + random.nextInt(random.nextBoolean() ? 8 : 130);
    int need = random.nextBoolean() ? k : 1 + random.nextInt(k);
    boolean splitMerge = random.nextInt(3) == 0;
    Supplier<ForkJoinSystem> fans =
        () ->
            ForkJoinSystem.of(
                k,
                need,
                List.of(1, 1, 1, 1, 3, 9, 400, Parameter.INFINITE).get(random.nextInt(8)),
                splitMerge,
                Distribution.parse(RandomDistributions.withMean(random, 0.5)),
                random.nextBoolean()
                    ? Distribution.exponential(0.3)
                    : Distribution.parse(RandomDistributions.withMean(random, 0.3)));
    JoinChecks.assertTwinsAgree(
        Simulation::new, Stream.generate(fans).limit(1 + random.nextInt(4)).toList());
  }
}
