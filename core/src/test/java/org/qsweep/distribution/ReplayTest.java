package org.qsweep.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;
import static org.qsweep.testing.Agreement.assertRate;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.foundation.sample.TraceWindow;
import org.qsweep.model.Streams;

/** Every simulator on a trace of long bursts, against Lindley's recursion written out here. */
class ReplayTest {
  private static final int LAP = 3000;

  /** Its mean is 1. */
  private static final double[] TRACE =
      IntStream.range(0, LAP).mapToDouble(i -> i < LAP / 2 ? 0.25 : 1.75).toArray();

  private static Evaluation evaluate(String model, String parameters, String methods, int laps) {
    String distribution = "{type: empirical, replay: true, values: " + Arrays.toString(TRACE);
    return Evaluation.of(
        "{model: %s, parameters: {%s}, methods: [%s], simulation: {jobs: %d, replications: 24}}"
            .formatted(
                model,
                parameters
                    .replace("{TRACE", distribution)
                    .replace("{FIXED", "{type: deterministic"),
                methods,
                laps * LAP));
  }

  private static DoubleSupplier tape(double mean) {
    int[] next = {0};
    return () -> mean * TRACE[next[0]++ % LAP];
  }

  /** The mean wait over some laps, after the first. */
  private static double lindley(DoubleSupplier gaps, DoubleSupplier services, int laps) {
    double wait = 0;
    double sum = 0;
    for (int job = -LAP; job < laps * LAP; job++) {
      sum += job < 0 ? 0 : wait;
      wait = Math.max(0, wait + services.getAsDouble() - gaps.getAsDouble());
    }
    return sum / laps / LAP;
  }

  /** One whole lap has the same mean from wherever it starts, but only after a full warm-up. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          queue         | response_mean    | arrival: A, service: S
          k-fork-join   | response_mean    | arrival: A, service: S, branches: 1
          k-fork-join   | response_mean    | arrival: A, service: S, branches: 1, discipline: split-merge
          fork-join-dag | response_mean    | arrival: A, nodes: [{name: a, service: S}]
          network       | sojourn_mean     | nodes: [{name: a, arrival: A, service: S}]
          priority      | low_sojourn_mean | arrival_low: A, service_low: S, arrival_high: {FIXED, mean: 1}, service_high: {FIXED, mean: 1e-12}
          """)
  void aSingleServerFollowsTheTrace(String model, String metric, String parameters) {
    assertClose(
        "arrivals",
        evaluate(
                model,
                parameters
                    .replace(": A", ": {TRACE, rate: 0.5}")
                    .replace(": S", ": {FIXED, mean: 1.25}"),
                "simulation",
                1)
            .estimate("simulation", metric)
            .value(),
        1.25 + lindley(tape(2), () -> 1.25, 1),
        1e-9);
    assertClose(
        "services",
        evaluate(
                model,
                parameters
                    .replace(": A", ": {FIXED, mean: 2}")
                    .replace(": S", ": {TRACE, mean: 1.25}"),
                "simulation",
                1)
            .estimate("simulation", metric)
            .value(),
        1.25 + lindley(() -> 2, tape(1.25), 1),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bmap        | wait_mean     | 0    | service: {TRACE, mean: 0.75}, d: [[[-1]], [[1]]]
          queue       | wait_mean     | 0    | service: {TRACE, mean: 0.75}, lambda: 1
          k-fork-join | response_mean | 0.75 | service: {TRACE, mean: 0.75}, load: 0.75, branches: 1
          """)
  void poissonArrivalsMeetTheTracesServices(
      String model, String metric, double added, String parameters) {
    DoubleSupplier gaps = Distribution.exponential(1).sampler(new Streams(5).stream(0));
    double[] runs =
        IntStream.range(0, 24).mapToDouble(r -> added + lindley(gaps, tape(0.75), 40)).toArray();
    double mean = DoubleStream.of(runs).average().orElseThrow();
    double error =
        Math.sqrt(DoubleStream.of(runs).map(x -> (x - mean) * (x - mean)).sum() / 23 / 24);
    Evaluation point = evaluate(model, parameters, "exact, simulation", 10);
    assertAgrees(
        model, point.estimate("simulation", metric), new Estimate(mean, error, mean, mean, 24));
    assertThat(point.message()).contains("exact declined: it needs independent times");
  }

  /** Without a queue, a job waits for the longer of two times from unrelated places. */
  @Test
  void eachBranchHasItsOwnPlace() {
    assertAgrees(
        "the longer",
        evaluate(
                "k-fork-join",
                "arrival: {FIXED, mean: 2}, service: {TRACE}, branches: 2",
                "simulation",
                1)
            .estimate("simulation", "response_mean"),
        0.25 / 4 + 1.75 * 3 / 4);
  }

  /** A kept interval is the sum of a geometric number of neighbours. */
  @Test
  void aThinnedFlowKeepsItsBursts() {
    double squares = 0;
    for (int start = 0; start < LAP; start++) {
      double sum = 0;
      for (int k = 1; k < 60; k++) {
        sum += TRACE[(start + k) % LAP];
        squares += Math.pow(0.5, k) * sum * sum / LAP;
      }
    }
    assertAgrees(
        "variance",
        evaluate("flow", "flows: [{TRACE}], keep: 0.5", "simulation", 10)
            .estimate("simulation", "interval_variance"),
        squares - 4);
  }

  /** In half of the trace the monitor is overloaded, which it never is in a shuffled one. */
  @Test
  void aMonitorFollowsTheTrace() {
    String point = "lambda: 1, psi_a: 0.1, psi_b: 0.1, monitor: {TRACE, mean: 0.4}";
    assertThat(
            evaluate("fork-join", point, "events", 1).estimate("events", "response_mean").value())
        .isGreaterThan(30);
    String shuffled = point.replace("{TRACE", "{type: empirical, values: [0.25, 1.75]");
    assertThat(
            evaluate("fork-join", shuffled, "events", 1)
                .estimate("events", "response_mean")
                .value())
        .isLessThan(5);
  }

  /** Thirty of 20,000 services are ten times as long. Sixteen windows of 1,000 cannot hold all. */
  @ParameterizedTest
  @CsvSource({"16, true", "20, false", "32, false"})
  void anIncidentIsMetOrThePartLeftOutIsWarnedOf(int replications, boolean leftOut) {
    double[] times =
        IntStream.range(0, 20_000)
            .mapToDouble(i -> i >= 7000 && i < 7030 ? 10 : 0.5 + i % 3 * 0.5)
            .toArray();
    String spec =
        "{model: queue, methods: [simulation], simulation: {jobs: 1000, replications: %s}, seed: %s, parameters: {arrival: {type: deterministic, mean: 2}, service: {type: empirical, replay: true, values: %s}}}";
    for (int seed = 0; seed < 5; seed++) {
      Estimate wait =
          Evaluation.of(spec.formatted(replications, seed, Arrays.toString(times)))
              .estimate("simulation", "wait_mean");
      assertThat(wait.warning().contains("part of the replayed trace")).isEqualTo(leftOut);
      assertThat(wait.low()).isNotNegative();
      if (replications == 20) {
        double late = 0;
        double sum = 0;
        for (double time : times) {
          sum += late;
          late = Math.max(0, late + time - 2);
        }
        assertClose("one whole lap", wait.value(), sum / times.length, 1e-9);
      }
    }
  }

  @Test
  void windowsCoverATraceAndTheFirstAreSpreadOverIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int size = random.nextInt(100, 3000);
      int length = random.nextInt(1, size / 8);
      long seed = random.nextLong();
      int[] starts =
          IntStream.range(0, TraceWindow.needed(size, length))
              .map(
                  r ->
                      TraceWindow.start(
                          new Streams(r, new TraceWindow(seed, r, length)).stream(0), size))
              .toArray();
      assertThat(widestGap(starts, size)).isLessThanOrEqualTo(length);
      assertThat(widestGap(Arrays.copyOf(starts, 8), size))
          .isLessThanOrEqualTo(size / 4 + 2 * length);
    }
  }

  private static int widestGap(int[] starts, int size) {
    int[] sorted = IntStream.of(starts).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .map(i -> Math.floorMod(sorted[(i + 1) % sorted.length] - sorted[i], size))
        .max()
        .orElseThrow();
  }

  @Test
  void aSamplerStartsAnywhereAndWrapsAround() {
    Distribution distribution =
        Distribution.parse("{type: empirical, values: [3, 1, 2], mean: 4, replay: true}");
    int sixes = 0;
    for (int seed = 0; seed < 600; seed++) {
      double[] drawn =
          DoubleStream.generate(distribution.sampler(new Streams(seed).stream(0)))
              .limit(4)
              .toArray();
      assertThat("[6.0, 2.0, 4.0, 6.0, 2.0, 4.0]")
          .contains(Arrays.toString(drawn).replaceAll("[\\[\\]]", ""));
      sixes += drawn[0] == 6 ? 1 : 0;
    }
    assertRate("starts at the first", sixes, 600, 1 / 3.0);
  }
}
