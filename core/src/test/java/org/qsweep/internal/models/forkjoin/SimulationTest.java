package org.qsweep.internal.models.forkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertRate;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.foundation.lanes.VectorPath;
import org.qsweep.internal.theory.queueing.ServerHeap;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.model.Parameter;
import org.qsweep.model.Replication;
import org.qsweep.model.Streams;
import org.qsweep.testing.Datasets;

class SimulationTest {
  private static final Map<String, String> EXACT_COLUMNS =
      Map.of(
          "sync_wait_mean",
          "exact_mean",
          "sync_wait_p50",
          "exact_p50",
          "sync_wait_p99",
          "exact_p99",
          "response_mean",
          "exact_response_mean",
          "branch_correlation",
          "exact_correlation");

  static String parameters(Map<String, Double> row) {
    return Stream.of("lambda", "n_a", "n_b", "psi_a", "psi_b")
        .map(name -> name + ": " + row.get(name))
        .collect(Collectors.joining(", "));
  }

  private static Evaluation at(String parameters, String settings, int seed) {
    return Evaluation.of(
        "{model: fork-join, methods: [independent, simulation], seed: "
            + seed
            + ", parameters: {"
            + parameters
            + "}, simulation: {"
            + settings
            + "}}");
  }

  static List<Map<String, Double>> reference() {
    return Datasets.rows("fork-join-reference.csv");
  }

  @ParameterizedTest
  @MethodSource("reference")
  void agreesWithTheExactDistribution(Map<String, Double> row) {
    Evaluation point = at(parameters(row), "jobs: 1e5, replications: 32", 1);
    EXACT_COLUMNS.forEach(
        (metric, column) ->
            assertAgrees(metric, point.estimate("simulation", metric), row.get(column)));
  }

  @Test
  void intervalsCoverAtTheirRate() {
    Map<String, Double> row = reference().get(6);
    int seeds = 1000;
    List<Evaluation> points =
        IntStream.range(0, seeds)
            .mapToObj(seed -> at(parameters(row), "jobs: 5000, replications: 8", seed))
            .toList();
    EXACT_COLUMNS.forEach(
        (metric, column) ->
            assertRate(
                metric,
                points.stream()
                    .map(point -> point.estimate("simulation", metric))
                    .filter(
                        found -> found.low() <= row.get(column) && row.get(column) <= found.high())
                    .count(),
                seeds,
                0.95));
  }

  /** Runs this short show the start-up bias two hundred times as strongly as the usual ones. */
  @Test
  void theAutomaticWarmUpRemovesTheBiasOfAnEmptyStart() {
    String heavy = "lambda: 1, psi_a: 0.95, psi_b: 0.95";
    double exact = 19 * (1 - 0.95 / 4);
    assertAgrees(
        "warm",
        at(heavy, "jobs: 500, replications: 8000", 1).estimate("simulation", "sync_wait_mean"),
        exact);
    Estimate cold =
        at(heavy, "jobs: 500, replications: 8000, warmup: 0, estimator: plain", 1)
            .estimate("simulation", "sync_wait_mean");
    assertThat(cold.value()).isLessThan(exact - 20 * cold.standardError());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lambda: 1, n_a: 2, n_b: 7, psi_a: 0.8, psi_b: 0.7, coupling: independent",
        "lambda: 1, n_a: 10000, n_b: 500, psi_a: 0.98, psi_b: 0.95, coupling: independent",
        "lambda: 2, n_a: inf, mu_a: 0.3, n_b: 3, psi_b: 0.8",
        "lambda: 2, n_a: inf, mu_a: 0.3, n_b: inf, mu_b: 1",
        "lambda: 1e-40, psi_a: 1e-6, psi_b: 2e-6",
        "lambda: 1e40, n_a: 1000, n_b: 4, psi_a: 1e-6, psi_b: 1e-4"
      })
  void agreesWithTheApproximationWhereThatIsTrue(String parameters) {
    Evaluation point = at(parameters, "jobs: 1e5, replications: 16", 1);
    for (String metric :
        List.of(
            "sync_wait_mean",
            "sync_wait_p95",
            "sync_occupancy_mean",
            "response_mean",
            "branch_correlation")) {
      assertAgrees(
          metric,
          point.estimate("simulation", metric),
          point.estimate("independent", metric).value());
    }
  }

  @Test
  void chiSquareHasItsMeanWhenWaitsAreIndependent() {
    Evaluation point =
        at("lambda: 1, n_a: inf, mu_a: 1, n_b: inf, mu_b: 3", "jobs: 20000, replications: 400", 1);
    assertAgrees("chi2", point.estimate("simulation", "pearson_chi2"), 29);
  }

  @Test
  void theVectorPathIsOn() {
    assertThat(VectorPath.name()).startsWith("vector");
  }

  @Property(tries = 30, seed = "2")
  void aReplicationHasTheSameBitsInAnyLaneAndInTheScalarTwin(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<ForkJoinSystem> networks =
        Stream.generate(
                () -> new ForkJoinSystem(1, branch(random), branch(random), random.nextInt(4) > 0))
            .limit(random.nextInt(1, 20))
            .toList();
    long jobs = random.nextInt(1, 1500);
    assertThat(bits(new Simulation(), networks, jobs))
        .isEqualTo(bits(new Simulation(StageLoops::scalar), networks, jobs));
  }

  private static Branch branch(SplittableRandom random) {
    int servers =
        new int[] {1, 1, 1, 2, 3, 4, 7, 8, 9, 40, 256, 700, Parameter.INFINITE}[random.nextInt(13)];
    double load = random.nextDouble(0.01, 0.99);
    return servers == Parameter.INFINITE
        ? new Branch(servers, load, 0)
        : new Branch(servers, 1 / (servers * load), load);
  }

  private static List<String> bits(
      Simulation simulation, List<ForkJoinSystem> networks, long jobs) {
    List<Recorder> recorders =
        networks.stream().map(each -> new Recorder("", Comparison.NONE).withControls()).toList();
    simulation.simulateAll(
        IntStream.range(0, networks.size())
            .mapToObj(
                i ->
                    new Replication<>(
                        networks.get(i), i * 337L % 1100, jobs, new Streams(i), recorders.get(i)))
            .toList());
    return recorders.stream()
        .map(each -> HexFormat.of().formatHex(each.finish(Metrics.ALL, false).toBytes()))
        .toList();
  }

  @Property(tries = 20, seed = "3")
  void theHeapServesLikeAPlainQueueOfFreeTimes(@ForAll @IntRange(min = 1, max = 600) int servers) {
    SplittableRandom random = new SplittableRandom(servers);
    ServerHeap heap = new ServerHeap(servers);
    PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(servers, 0.0));
    double clock = 0;
    for (int job = 0; job < 3000; job++) {
      double gap = random.nextDouble();
      double service = servers * random.nextDouble();
      clock += gap;
      double end = Math.max(clock, free.remove()) + service;
      free.add(end);
      assertThat(heap.serve(gap, service)).isCloseTo(end - clock, within(1e-9));
    }
  }
}
