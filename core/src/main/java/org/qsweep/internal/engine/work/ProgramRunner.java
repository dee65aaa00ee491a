package org.qsweep.internal.engine.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.program.ProgramFailure;
import org.qsweep.internal.engine.program.ProgramFolder;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.model.Metric;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;

/** Computes the tasks of programs on one thread, one process at a time. */
final class ProgramRunner implements AutoCloseable {
  private final Sweep sweep;
  private final BooleanSupplier cancelled;
  private final Map<String, ProgramFolder> folders = new HashMap<>();
  private long nanos;

  ProgramRunner(Sweep sweep, BooleanSupplier cancelled) {
    this.sweep = sweep;
    this.cancelled = cancelled;
  }

  /** The time that the programs have taken so far. */
  long nanos() {
    return nanos;
  }

  /** Runs a task's replications, up to the first that fails. */
  Segment run(Program program, MethodPlan plan, Point point, Task task) {
    sweep.spec().supplements().checkAllowed(sweep.spec().document());
    List<String> metrics = Metrics.of(sweep.model()).stream().map(Metric::name).toList();
    Streams family = sweep.streams(point, plan.method());
    Measurements all = new Measurements();
    String failure = "";
    for (int r = task.from(); r < task.to() && failure.isEmpty(); r++) {
      int seed = Program.seed(family, r);
      long start = System.nanoTime();
      try {
        List<String> command = sweep.arguments().of(program, point, r, seed);
        all.append(Measurements.of(folder(program).run(command, metrics, cancelled)));
      } catch (ProgramFailure e) {
        failure =
            (program instanceof Simulator ? "in replication " + r + " (seed " + seed + ") " : "")
                + e.getMessage();
      } catch (IOException e) {
        // A fault of this machine is not the point's; the task may be tried on another.
        throw new UncheckedIOException(e);
      }
      nanos += System.nanoTime() - start;
    }
    return new Segment(
        point.id(),
        program.name(),
        task.from(),
        task.to(),
        plan.contents(point),
        failure,
        failure.isEmpty() ? all.toBytes() : new byte[0]);
  }

  private ProgramFolder folder(Program program) throws IOException {
    ProgramFolder folder = folders.get(program.name());
    if (folder == null) {
      folder = new ProgramFolder(program);
      folders.put(program.name(), folder);
    }
    return folder;
  }

  /** Deletes the programs' folders. A later task makes them again. */
  @Override
  public void close() {
    folders.values().forEach(ProgramFolder::close);
    folders.clear();
  }
}
