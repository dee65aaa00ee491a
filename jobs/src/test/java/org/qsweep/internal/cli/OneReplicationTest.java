package org.qsweep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.present.print.Csv;
import org.qsweep.testing.Cli;

class OneReplicationTest {
  private static final String POINT =
      "solve queue servers=3 load=0.8 capacity=9 --jobs 500 --seed 4 --format csv";

  @Test
  void printsTheRowsThatASweepHasForIt() {
    Sweep sweep =
        Sweep.checked(
            Spec.of(
                Value.parse(
                    "{model: queue, seed: 4, parameters: {servers: 3, capacity: 9}, grid: {load: [0.5, 0.8]}, simulation: {jobs: 500, replications: 24}}",
                    "spec")));
    List<String> expected = new ArrayList<>();
    new Scheduler(sweep)
        .evaluate(sweep.grid().ranks(1))
        .rows(
            Table.REPLICATIONS,
            cells -> {
              if (cells.cells().get(1).equals(21L)) {
                expected.add("," + new Csv(false).line(cells.cells().subList(0, 6)) + ",");
              }
            });
    List<String> lines = Cli.line(POINT + " --replication 21").succeeded().out().lines().toList();
    assertThat(lines.get(0)).contains(",method,replication,seed,node,metric,value,");
    assertThat(lines).hasSize(1 + expected.size()).hasSizeGreaterThan(10);
    for (int row = 0; row < expected.size(); row++) {
      assertThat(lines.get(1 + row)).contains(expected.get(row));
    }
  }

  @Test
  void refusesWhatHasNoSuchReplication() {
    Cli.line(POINT + " --replication -1").refused("--replication", "from 0 to 999,999");
    Cli.line(POINT + " --replication 0 --methods exact").refused("no simulated method");
  }
}
