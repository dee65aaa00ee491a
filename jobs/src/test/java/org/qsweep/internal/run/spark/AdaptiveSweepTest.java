package org.qsweep.internal.run.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;

/** Sweeps whose work depends on their own results: {@code refine} and {@code precision}. */
class AdaptiveSweepTest {
  @TempDir Path folder;

  @Test
  void refinementFindsTheBoundaryWithATenthOfTheFullGrid() {
    Path out = folder.resolve("out");
    Cli.run("run", Cli.HOME.resolve("conf/refinement.yaml"), "--out", out).succeeded();
    assertThat(Duck.number(out, "SELECT count(*) FROM points")).isLessThan(225 * 225 / 10.0);
    String diagonal = "(psi_a) * 256 FROM validity WHERE psi_a = psi_b AND verdict = ";
    assertThat(Duck.number(out, "SELECT max" + diagonal + "'valid'"))
        .isEqualTo(Math.floor(256 * 4 / 51.0));
    assertThat(Duck.number(out, "SELECT min" + diagonal + "'invalid'"))
        .isEqualTo(Math.ceil(256 * 4 / 51.0));
    // Past the crossing, each column enters the invalid wedge from below within one step.
    assertThat(
            Duck.number(
                out,
                """
                SELECT count(DISTINCT v.psi_a) FROM validity v JOIN validity i
                  ON v.psi_a = i.psi_a AND v.psi_b + 1 / 256 = i.psi_b
                WHERE v.verdict = 'valid' AND i.verdict = 'invalid' AND v.psi_a >= 21 / 256
                """))
        .isEqualTo(240 - 20);
    assertThat(
            Duck.number(
                out,
                """
                SELECT count(*) FROM domains, validity WHERE verdict <> 'valid'
                  AND psi_a BETWEEN psi_a_min AND psi_a_max AND psi_b BETWEEN psi_b_min AND psi_b_max
                """))
        .isZero();
  }

  @Test
  void mastersAndPartitionsLeaveNoTrace() {
    String spec =
        """
        model: fork-join
        parameters: {lambda: 1, n_a: 2}
        grid: {psi_a: [0.1, 0.4, 0.7], psi_b: [0.1, 0.7]}
        methods: [independent, simulation]
        simulation:
          jobs: 3000
          replications: 4
          precision: {within: 0.01, decided: true, max_replications: 14}
        criteria: [{test: tolerance, within: 0.06}, {test: calibrated}]
        refine: {rounds: 2, criterion: tolerance}
        distributions: true
        """;
    Path one = folder.resolve("one");
    Path two = folder.resolve("two");
    sweep(spec, one, "local[1]", 1);
    sweep(spec, two, "local[2]", 5);
    Duck.assertSameTables(two, one);
    assertThat(Duck.number(one, "SELECT count(*) FROM points")).isGreaterThan(6);
    assertThat(
            Duck.query(one, "SELECT DISTINCT replications FROM estimates WHERE replications > 0"))
        .containsExactlyInAnyOrder(List.of(4L), List.of(8L), List.of(14L));
    assertThat(Duck.number(one, "SELECT count(DISTINCT (point_id, method)) FROM distributions"))
        .isEqualTo(2 * Duck.number(one, "SELECT count(*) FROM points"));
  }

  private static void sweep(String spec, Path out, String master, int units) {
    System.setProperty(Computation.UNITS, Integer.toString(units));
    try {
      Cli.sweep(spec, out, "--master", master);
    } finally {
      System.clearProperty(Computation.UNITS);
    }
  }
}
