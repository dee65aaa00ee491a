package org.qsweep.internal.engine.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.testing.Agreement.assertAgrees;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.engine.work.Runner;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.engine.work.Segment;
import org.qsweep.internal.engine.work.Task;
import org.qsweep.model.Model;
import org.qsweep.testing.Sweeps;

class WithPercentilesTest {
  private static final String QUEUE =
      "{model: queue, parameters: {load: 0.5}, methods: [exact, simulation], simulation: {jobs: 20000}%s}";

  @Test
  void solversAndSimulatorsGiveAnyPercentile() {
    Evaluation point =
        Evaluation.of(QUEUE.formatted(", percentiles: [9.5, 90, 95, 99.99%, 99.9999999999]"));
    Map.of("p095", 0.905, "p90", 0.1, "p9999", 1e-4)
        .forEach(
            (name, tail) -> {
              assertClose(
                  name,
                  point.estimate("exact", "response_" + name).value(),
                  -2 * Math.log(tail),
                  1e-9);
              assertAgrees(
                  name, point.estimate("simulation", "response_" + name), -2 * Math.log(tail));
            });
    assertClose(
        "wait", point.estimate("exact", "wait_p999999999999").value(), -2 * Math.log(2e-12), 1e-5);
    assertThat(point.estimate("simulation", "wait_p999999999999").value()).isNaN();
  }

  @Test
  void aPercentileBeyondASolversReachHasNoValue() {
    Evaluation point =
        Evaluation.of(
            "{model: k-fork-join, parameters: {branches: 2, load: 0.5}, methods: [exact], percentiles: [99.999, 99.9999999999]}");
    assertThat(point.estimate("exact", "response_p99999").value())
        .isBetween(-2 * Math.log(1e-5), -2 * Math.log(0.5e-5));
    assertThat(point.estimate("exact", "response_p999999999999").value()).isNaN();
  }

  @Test
  void aNewPercentileSimulatesNothingAndHasTheBitsOfAFreshRun() {
    Sweep before = Sweeps.read(QUEUE.formatted(""));
    String spec = QUEUE.formatted(", percentiles: [90]");
    Sweep after = Sweeps.read(spec);
    int[] ranks = before.grid().ranks(0);
    List<Segment> stored = new ArrayList<>();
    new Runner(before, stored::add)
        .run(new Scheduler(before).state(ranks, before.points().at(ranks), stored).missing());
    List<Task> missing =
        new Scheduler(after).state(ranks, after.points().at(ranks), stored).missing();
    assertThat(missing)
        .map(task -> after.methods().get(task.method()).name())
        .containsExactly("exact");
    new Runner(after, stored::add).run(missing);
    PointOutcome extended = new Scheduler(after).outcome(after.points().at(ranks), stored, 16);
    for (Table table : List.of(Table.ESTIMATES, Table.REPLICATIONS)) {
      assertThat(Sweeps.rows(extended, table))
          .isEqualTo(Sweeps.rows(Sweeps.outcomes(spec).get(0), table));
    }
    assertThat(Sweeps.rows(extended, Table.ESTIMATES))
        .containsAll(Sweeps.rows(Sweeps.outcomes(QUEUE.formatted("")).get(0), Table.ESTIMATES));
  }

  @Test
  void theClassesOfASystemHaveThemToo() {
    Evaluation point =
        Evaluation.of(
            """
        model: system
        parameters:
          tail_at: 2
          stations: [{name: s}]
          classes: [{name: c, arrival: {type: exponential, mean: 2}, steps: [{at: s, service: {type: exponential, mean: 1}}]}]
        percentiles: 90
        simulation: {jobs: 5000}
        """);
    Map.of("response_p90", 2 * Math.log(10), "response_tail", Math.exp(-1))
        .forEach(
            (metric, truth) -> {
              assertClose(metric, point.estimate("exact", "c", metric).value(), truth, 1e-9);
              assertAgrees(metric, point.estimate("simulation", "c", metric), truth);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0.99]", "[100]", "[p99]", "[[90]]", "[50.00000000000001]"})
  void aLevelThatIsNoPercentageIsRefused(String list) {
    assertThatThrownBy(() -> Sweeps.read(QUEUE.formatted(", percentiles: " + list)))
        .hasMessageContaining("a percentage from 1");
  }

  @Test
  void itPassesOnEveryMethodOfAModel() throws NoSuchMethodException {
    for (var method : Model.class.getDeclaredMethods()) {
      assertThat(
              WithPercentiles.class
                  .getMethod(method.getName(), method.getParameterTypes())
                  .getDeclaringClass())
          .as(method.getName())
          .isEqualTo(WithPercentiles.class);
    }
  }
}
