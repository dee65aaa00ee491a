package org.qsweep.internal.models.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.model.Metric;
import org.qsweep.testing.Datasets;

class ExactTest {
  /** An exponential distribution that no solver can tell for one. */
  private static final String DISGUISED =
      "{type: phase-type, alpha: [0.3, 0.7], t: [[-3, 2], [0.5, -1.5]]}";

  private static final String BURSTY = "{type: hyperexponential, scv: 4, mean: 1}";

  static List<Value> references() {
    return Value.parse(Datasets.text("queue-reference.json"), "reference").items();
  }

  @ParameterizedTest
  @MethodSource("references")
  void matchesTheReferenceValues(Value reference) {
    String parameters = reference.get("parameters").toString();
    Evaluation point = Points.at(parameters.substring(1, parameters.length() - 1), "exact");
    reference
        .get("values")
        .entries()
        .forEach(
            (metric, value) ->
                assertClose(metric, point.estimate("exact", metric).value(), value.number(), 2e-8));
  }

  private static Map<String, Double> metrics(
      ServerPool pool, Function<ServerPool, Optional<Exact.Plan>> theory) {
    Recorder recorder = new Recorder("", Comparison.NONE);
    theory.apply(pool).orElseThrow().solution().get().report(pool, recorder);
    Measurements found = recorder.finish(Metrics.ALL, false);
    return Points.METRICS.stream()
        .map(Metric::name)
        .collect(Collectors.toMap(name -> name, name -> found.values(Key.whole(name))[0]));
  }

  private static void assertAlike(
      String parameters,
      Function<ServerPool, Optional<Exact.Plan>> one,
      Function<ServerPool, Optional<Exact.Plan>> other) {
    ServerPool pool = Points.pool(parameters + ", target: 0.3");
    Map<String, Double> second = metrics(pool, other);
    metrics(pool, one)
        .forEach(
            (metric, value) ->
                assertClose(metric + " at " + parameters, value, second.get(metric), 1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.8, 0.999})
  void theoriesAgreeWhereTheyOverlap(double load) {
    for (String distribution :
        List.of(
            BURSTY,
            "{type: erlang, k: 5, mean: 1}",
            "{type: hyperexponential, scv: 100, mean: 1}",
            "{type: exponential, mean: 1}")) {
      for (int servers : new int[] {1, 3, 60}) {
        assertAlike(
            "load: %s, servers: %s, arrival: %s".formatted(load, servers, distribution),
            ExponentialService::plan,
            PhaseQueue::plan);
      }
      assertAlike(
          "load: %s, service: %s".formatted(load, distribution),
          GeneralService::plan,
          PhaseQueue::plan);
    }
    assertAlike(
        "load: %s, service: {type: deterministic, mean: 0.7}".formatted(load),
        GeneralService::plan,
        ConstantService::plan);
  }

  @Test
  void theOfferedWaitAgreesWithTheChainOfLevels() {
    Random random = new Random(17);
    for (int i = 0; i < 30; i++) {
      int servers = 1 + random.nextInt(i % 2 == 0 ? 4 : 200);
      String capacity = ", capacity: " + (servers + 1 + random.nextInt(i % 5 == 0 ? 600 : 10));
      String patience =
          ", patience: {type: exponential, mean: %s}"
              .formatted(Math.pow(10, random.nextDouble(-3, 1)));
      String limits = List.of(capacity, patience, capacity + patience).get(i % 3);
      assertAlike(
          "servers: %s, load: %s%s"
              .formatted(servers, Math.exp(random.nextDouble(-1.5, 1.2)), limits),
          OfferedWait::plan,
          PhaseQueue::plan);
    }
    assertAlike(
        "servers: 6, capacity: 6, load: 1.4, service: " + BURSTY,
        SteadyState::ofLossSystem,
        PhaseQueue::plan);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "servers: 50, load: 0.999",
        "servers: 50, load: 0.7",
        "servers: 3, load: 0.001",
        "servers: 20, load: 1.3, capacity: 60",
        "servers: 50, load: 1, patience: {type: exponential, mean: 2}"
      })
  void twoPhasesOnEachSideThatAreExponentialGiveErlangsValues(String system) {
    Evaluation point =
        Points.at(
            "%s, target: 0.1, arrival: %s, service: %s".formatted(system, DISGUISED, DISGUISED),
            "exact, erlang");
    for (Metric metric : Points.METRICS) {
      assertClose(
          metric.name(),
          point.estimate("exact", metric.name()).value(),
          point.estimate("erlang", metric.name()).value(),
          1e-7);
    }
  }

  @Test
  void aQueueThatIsNeverFullIsOneWithoutACapacity() {
    String system =
        "servers: 4, load: 0.7, target: 1, arrival: {type: erlang, k: 3}, service: " + BURSTY;
    Evaluation free = Points.at(system, "exact");
    Evaluation bounded = Points.at(system + ", capacity: 1000000", "exact");
    for (Metric metric : Points.METRICS) {
      assertClose(
          metric.name(),
          bounded.estimate("exact", metric.name()).value(),
          free.estimate("exact", metric.name()).value(),
          1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "load: 0.999",
        "load: 0.98",
        "load: 1.05, patience: {type: exponential, mean: 1}",
        "load: 0.999, capacity: 10500"
      })
  void holdsForTenThousandServers(String system) {
    assertAlike(
        "servers: 10000, " + system,
        system.contains(",") ? OfferedWait::plan : ExponentialService::plan,
        PhaseQueue::plan);
  }

  @Test
  void takacsSumHoldsForTenThousandServers() {
    assertAlike(
        "servers: 10000, load: 0.99, arrival: " + BURSTY,
        ExponentialService::plan,
        PhaseQueue::plan);
  }

  /**
   * The mean comes from the ladder heights or Pollaczek and Khinchine, and the distribution from
   * elsewhere.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "servers: 2, load: 0.999, service: {type: deterministic, mean: 1}",
        "servers: 10000, load: 0.999, service: {type: deterministic, mean: 1}",
        "servers: 40, load: 0.6, service: {type: deterministic, mean: 1}",
        "load: 0.9, service: {type: lognormal, mean: 1, scv: 4}",
        "load: 0.999, service: {type: gamma, mean: 1, scv: 10}",
        "load: 0.5, service: {type: weibull, mean: 3, scv: 0.05}",
        "load: 0.9, service: {type: gamma, mean: 1, scv: 1e-5}",
        "load: 0.8, service: {type: uniform, low: 1, high: 2}",
        "load: 0.7, service: {type: pareto, mean: 1, shape: 4.5}",
        "load: 0.7, service: {type: empirical, values: [0, 1, 1, 2.5, 7]}"
      })
  void theDistributionOfTheWaitHasItsMean(String system) {
    ServerPool pool = Points.pool(system + ", target: 1e9");
    SteadyState state =
        pool.servers() > 1 ? ConstantService.solve(pool) : GeneralService.solve(pool);
    double[] kinks = IntStream.range(0, 400).mapToDouble(i -> i / 2.0).toArray();
    assertClose(
        "mean",
        Quadrature.toInfinity(
            state.distributions().orElseThrow().waitTail(), 0, state.meanWait(), kinks),
        state.meanWait(),
        1e-7);
  }

  @Test
  void aServiceWithoutAVarianceLeavesPercentilesButNoMean() {
    Evaluation point =
        Points.at(
            "load: 0.5, service: {type: pareto, mean: 1, shape: 1.5}",
            "exact, simulation, kingman");
    assertThat(point.find("exact", "", "wait_mean")).isEmpty();
    assertThat(point.find("simulation", "", "wait_mean")).isEmpty();
    assertThat(point.message()).contains("exact: the mean wait is infinite", "kingman declined");
    // Far out P(W > x) is ρ/(1 − ρ) times the tail of a residual service (Pakes).
    double far = point.estimate("exact", "wait_p999").value();
    assertClose(
        "tail", Distribution.parse("{type: pareto, mean: 1, shape: 1.5}").excess(far), 0.001, 1e-3);
  }

  @Test
  void aConstantPatienceIsTheLongestWait() {
    assertThat(
            Points.value(
                "servers: 5, load: 1, patience: {type: deterministic, mean: 0.3}",
                "exact",
                "wait_p95"))
        .isEqualTo(0.3);
  }

  @Test
  void pastItsSizeItDeclinesAndSaysSo() {
    for (String system :
        List.of(
            "servers: 100, load: 0.9, service: {type: erlang, k: 10, mean: 1}",
            "servers: 1000000, load: 0.9, service: " + BURSTY,
            "servers: 50, load: 2, patience: {type: exponential, mean: 1e6}, service: " + BURSTY)) {
      assertThat(Points.at(system, "exact").message())
          .startsWith("exact declined: the system is too large");
    }
    assertThat(
            Points.at("servers: 2, load: 0.5, service: {type: lognormal, mean: 1, scv: 2}", "exact")
                .message())
        .isEqualTo("exact declined: no exact solution is known for these distributions");
  }
}
