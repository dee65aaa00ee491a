package org.qsweep.internal.models.forkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.internal.models.forkjoin.Points.point;
import static org.qsweep.testing.Agreement.assertAgrees;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Curve;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.theory.twobranch.MarkovQueue;
import org.qsweep.internal.theory.twobranch.QueueLengths;
import org.qsweep.model.Replication;
import org.qsweep.model.Streams;
import org.qsweep.testing.Agreement;

class EventsTest {
  private static final Map<String, Double> LEVELS =
      Map.of("sync_occupancy_p95", 0.95, "sync_occupancy_p99", 0.99, "sync_occupancy_p999", 0.999);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lambda: 0.3, psi_a: 0.75, psi_b: 0.5",
        "lambda: 1e6, n_a: 3, n_b: 5, psi_a: 0.83, psi_b: 0.75",
        "lambda: 1e-6, n_a: 200, n_b: 180, psi_a: 0.9, psi_b: 0.92",
        "lambda: 1, psi_a: 1e-9, psi_b: 1e-9",
        "lambda: 1, psi_a: 1e-20, psi_b: 0.5",
        "lambda: 2, n_a: inf, mu_a: 0.01, n_b: 2, psi_b: 0.7"
      })
  void agreesWithTheExactDistributionAndTheTunedSimulator(String parameters) {
    Evaluation point = point(parameters, "exact, simulation, events", "simulation: {jobs: 20000}");
    for (String metric :
        List.of(
            "sync_wait_mean",
            "sync_wait_p50",
            "sync_wait_p99",
            "sync_occupancy_mean",
            "response_mean",
            "branch_correlation")) {
      Estimate found = point.estimate("events", metric);
      assertAgrees(metric, found, point.estimate("exact", metric).value());
      assertAgrees(metric, found, point.estimate("simulation", metric));
    }
  }

  /** Jobs do not meet there, so the synchronizer is an M/G/∞ queue with a mean wait of 1.5. */
  @Test
  void theOccupancyIsPoissonWithInfinitelyManyServers() {
    Evaluation point =
        point(
            "lambda: 2, n_a: inf, n_b: inf, mu_a: 0.6666666666666666, mu_b: 0.6666666666666666",
            "events");
    PoissonDistribution law = new PoissonDistribution(3);
    LEVELS.forEach(
        (metric, level) ->
            assertThat(point.estimate("events", metric).value())
                .as(metric)
                .isEqualTo(law.inverseCumulativeProbability(level)));
  }

  /** With one server a branch nobody overtakes, so |q_a − q_b| partners wait. */
  @Test
  void theOccupancyIsTheDifferenceOfTheQueueLengthsWithSingleServers() {
    QueueLengths lengths = new QueueLengths(new MarkovQueue(1, 0.5), new MarkovQueue(1, 0.3));
    ForkJoinSystem network =
        new ForkJoinSystem(1, new Branch(1, 2, 0.5), new Branch(1, 1 / 0.3, 0.3), true);
    List<Curve> curves = new ArrayList<>();
    for (int seed = 0; seed < 16; seed++) {
      Recorder recorder = new Recorder("", Comparison.NONE);
      new Events().simulate(new Replication<>(network, 200, 30000, new Streams(seed), recorder));
      curves.add(recorder.finish(List.of(), false).curves().get(0));
    }
    double below = 0;
    for (int gap = 0; gap < 5; gap++) {
      for (int shorter = 0; shorter < 40; shorter++) {
        below += lengths.probability(shorter + gap, shorter);
        below += gap == 0 ? 0 : lengths.probability(shorter, shorter + gap);
      }
      int at = gap;
      Interval found = Interval.ofMean(curves.stream().mapToDouble(c -> c.cdf()[at]).toArray());
      assertThat(curves).allMatch(curve -> curve.x()[at] == at);
      assertThat(found.value())
          .isCloseTo(below, within(Agreement.limit(16) * found.standardError()));
    }
  }

  /**
   * Branches that take no time bring the monitor both partners at once: an M/G/1 queue whose
   * service is two monitor times, here of mean 0.6.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0.3 | 0.36", "{type: exponential, mean: 0.3} | 0.54"})
  void theMonitorIsASingleServer(String monitor, double secondMoment) {
    Evaluation point = point("lambda: 1, psi_a: 1e-9, psi_b: 1e-9, monitor: " + monitor, "events");
    for (String metric : List.of("sync_wait_mean", "response_mean", "sync_occupancy_mean")) {
      assertAgrees(metric, point.estimate("events", metric), 0.6 + secondMoment / (2 * 0.4));
    }
  }

  @Test
  void theIdealWaitIsALowerBound() {
    Evaluation point =
        point(
            "lambda: 1, n_a: 2, n_b: 2, psi_a: 0.5, psi_b: 0.5, monitor: 0.1",
            "exact, simulation, events, ideal",
            "simulation: {jobs: 20000}, criteria: [{test: bound}]");
    assertThat(point.verdict("ideal", "bound")).isEqualTo("valid");
    assertThat(point.estimate("ideal", "sync_wait_mean").value())
        .isCloseTo(1.205635022, within(1e-9));
    assertThat(point.estimate("events", "sync_wait_mean").value()).isBetween(1.305, 1.405);
    assertThat(point.message()).contains("exact declined", "simulation declined");
  }

  @Test
  void anOverloadedMonitorMakesThePointUnstable() {
    Evaluation point = point("lambda: 1, psi_a: 0.5, psi_b: 0.5, monitor: 0.5", "events");
    assertThat(point.status()).isEqualTo("unstable");
    assertThat(point.message()).startsWith("the monitor is overloaded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "slow", "[1]", ".nan"})
  void refusesWhatIsNoMonitorTime(String monitor) {
    assertThatThrownBy(
            () -> point("lambda: 1, psi_a: 0.5, psi_b: 0.5, monitor: " + monitor, "events"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("monitor", "a time of 0 or more, or a distribution");
  }

  @Test
  void declinesSeparateArrivals() {
    assertThat(
            point("lambda: 1, psi_a: 0.5, psi_b: 0.5, coupling: independent", "events").message())
        .startsWith("events declined: with independent arrivals");
  }
}
