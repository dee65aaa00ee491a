package org.qsweep.internal.engine.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.testing.Sweeps;

class SchedulerTest {
  private static final String SPEC =
      """
      model: fork-join
      parameters: {lambda: 1, n_a: 2, psi_a: 0.6, psi_b: 0.4}
      methods: [independent, simulation]
      simulation: {jobs: 3000, replications: 21}
      criteria: [{test: pearson}, {test: calibrated}, {test: ks, within: 0.05}]
      """;

  private static PointOutcome outcome(String spec) {
    return Sweeps.outcomes(spec).get(0);
  }

  @Property(tries = 15, seed = "1")
  void howTheWorkWasCutOrRepeatedLeavesNoTrace(@ForAll long seed) {
    Sweep sweep = Sweeps.read(SPEC);
    Scheduler scheduler = new Scheduler(sweep);
    int[] ranks = sweep.grid().ranks(0);
    Point point = sweep.points().at(ranks);
    SplittableRandom random = new SplittableRandom(seed);
    List<Segment> stored = new ArrayList<>();
    for (int piece = 0; piece < 4; piece++) {
      int from = random.nextInt(25);
      new Runner(sweep, stored::add)
          .run(List.of(new Task(ranks, 1, from, from + random.nextInt(1, 9), 1, "")));
    }
    new Runner(sweep, stored::add).run(scheduler.state(ranks, point, stored).missing());
    assertThat(scheduler.state(ranks, point, stored).missing()).isEmpty();
    for (Table table :
        List.of(Table.ESTIMATES, Table.REPLICATIONS, Table.ACCURACY, Table.VALIDITY)) {
      assertThat(Sweeps.rows(scheduler.outcome(point, stored, 21), table))
          .isNotEmpty()
          .isEqualTo(Sweeps.rows(outcome(SPEC), table));
    }
  }

  @Test
  void aRateAndItsLoadDrawTheSameNumbers() {
    PointOutcome byLoad = outcome(SPEC);
    PointOutcome byRate = outcome(SPEC.replace("psi_b: 0.4", "mu_b: 2.5"));
    assertThat(replications(byRate)).isEqualTo(replications(byLoad));
    assertThat(replications(outcome(SPEC + "seed: 2")))
        .doesNotContainAnyElementsOf(replications(byLoad));
  }

  /** The rows up to the value, without the point's key. */
  private static List<List<Object>> replications(PointOutcome outcome) {
    return Sweeps.rows(outcome, Table.REPLICATIONS).stream().map(row -> row.subList(0, 6)).toList();
  }

  @Test
  void pointsThatCannotRunHaveAStatusAndAReason() {
    List<PointOutcome> outcomes =
        Sweeps.outcomes(
            """
        model: fork-join
        parameters: {lambda: 1, psi_b: 0.5}
        grid: {n_a: [1, inf], psi_a: [0.5, 1]}
        methods: [independent]
        """);
    assertThat(outcomes)
        .extracting(each -> each.status().word())
        .containsExactly("ok", "unstable", "invalid", "invalid");
    assertThat(outcomes.get(1).message()).contains("branch a is overloaded");
    assertThat(outcomes.get(2).message()).contains("give mu_a");
  }

  /** The true error is 1 / (1 − ψ/4) − 1 = 1/7, and the interval is about ±0.01 wide. */
  @ParameterizedTest
  @CsvSource({"0.2, 16, valid", "0.1, 16, invalid", "0.2, 1, undecided"})
  void aToleranceVerdictUsesTheInterval(double within, int replications, String verdict) {
    assertThat(tolerance(within, replications).verdict("independent", "tolerance"))
        .isEqualTo(verdict);
  }

  @Test
  void aToleranceInsideTheIntervalIsUndecided() {
    double error = 1 / tolerance(1, 16).estimate("simulation", "sync_wait_mean").value() - 1;
    assertThat(tolerance(error * 1.001, 16).verdict("independent", "tolerance"))
        .isEqualTo("undecided");
    assertThat(tolerance(error * 0.999, 16).verdict("independent", "tolerance"))
        .isEqualTo("undecided");
  }

  private static Evaluation tolerance(double within, int replications) {
    return Evaluation.of(
        "{model: fork-join, parameters: {lambda: 1, psi_a: 0.5, psi_b: 0.5}, methods: [independent, simulation], simulation: {jobs: 20000, replications: "
            + replications
            + "}, criteria: [{test: tolerance, within: "
            + within
            + "}]}");
  }
}
