package org.qsweep.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.engine.work.Scheduler;

/** Whole sweeps on the calling thread. */
public final class Sweeps {
  private Sweeps() {}

  public static Sweep read(String spec) {
    return Sweep.checked(Spec.of(Value.parse(spec, "spec")));
  }

  /** Each point of the grid, evaluated alone. */
  public static List<PointOutcome> outcomes(String spec) {
    Sweep sweep = read(spec);
    Scheduler scheduler = new Scheduler(sweep);
    return LongStream.range(0, sweep.grid().size())
        .mapToObj(i -> scheduler.evaluate(sweep.grid().ranks(i)))
        .toList();
  }

  /** The cells of a table's own columns. */
  public static List<List<Object>> rows(PointOutcome outcome, Table table) {
    List<List<Object>> rows = new ArrayList<>();
    outcome.rows(table, row -> rows.add(row.copy().cells()));
    return rows;
  }
}
