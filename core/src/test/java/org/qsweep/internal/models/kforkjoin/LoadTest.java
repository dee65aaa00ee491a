package org.qsweep.internal.models.kforkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableLayout;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.Sweeps;

class LoadTest {
  private static Map<String, Object> cells(PointOutcome outcome) {
    TableLayout layout = new TableLayout(outcome.sweep(), Table.POINTS);
    List<Object> cells = layout.cells(outcome.point(), Sweeps.rows(outcome, Table.POINTS).get(0));
    Map<String, Object> named = new HashMap<>();
    layout.columns().forEach(column -> named.put(column.name(), cells.get(named.size())));
    return named;
  }

  @Test
  void aLoadIsEnough() {
    Evaluation point =
        Evaluation.of(
            "{model: k-fork-join, parameters: {branches: 2, load: 0.5}, methods: [exact]}");
    Agreement.assertClose("response", Points.mean(point, "exact"), (12 - 0.5) / 8 / 0.5, 1e-8);
  }

  @Test
  void anAxisSetsTheLoad() {
    PointOutcome outcome =
        Sweeps.outcomes(
                "{model: k-fork-join, parameters: {branches: 2, servers: 4, arrival: {type: erlang, k: 2}}, grid: {load: [0.5]}, methods: [exact]}")
            .get(0);
    assertThat(cells(outcome))
        .containsEntry("load", 0.5)
        .containsEntry("arrival_mean", 0.5)
        .doesNotContainKey("load_");
  }

  @Test
  void anAxisNamedLoadThatAValueUsesKeepsItsMeaning() {
    String spec =
        "{model: k-fork-join, parameters: {branches: 2, servers: 4, service: %s, arrival: {type: exponential, rate: $%s}}, grid: {%s: [2]}, methods: [exact]}";
    PointOutcome named = Sweeps.outcomes(spec.formatted(Points.EXPONENTIAL, "load", "load")).get(0);
    PointOutcome other = Sweeps.outcomes(spec.formatted(Points.EXPONENTIAL, "pace", "pace")).get(0);
    assertThat(cells(named))
        .containsEntry("load", 2.0)
        .containsEntry("load_", 0.5)
        .containsEntry("status", "ok");
    assertThat(cells(other)).containsEntry("load", 0.5);
    assertThat(named.point().id()).isEqualTo(other.point().id());
    assertThat(named.point().streamKey().get())
        .isEqualTo(other.point().streamKey().get())
        .doesNotContain("load");
  }

  @Test
  void refusesWhatALoadCannotMean() {
    assertThatThrownBy(() -> Sweeps.read("{model: k-fork-join, parameters: {branches: 2}}"))
        .hasMessageContaining("'arrival' is missing");
    assertThatThrownBy(
            () ->
                Sweeps.read(
                    "{model: k-fork-join, parameters: {branches: 2, load: 0.5, servers: inf}}"))
        .hasMessageContaining("infinitely many servers have no load");
  }
}
