package org.qsweep.internal.engine.work;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.model.Method;
import org.qsweep.model.Simulator;

/** One replication of a point's random methods, run by itself. It has the bits of a sweep's. */
public final class OneReplication {
  private OneReplication() {}

  /** The tasks that it takes at a point that is {@code ok}. */
  public static List<Task> tasks(Sweep sweep, int[] ranks, int number) {
    return new Scheduler(sweep)
        .state(ranks, sweep.points().at(ranks), List.of()).missing().stream()
            .filter(task -> sweep.methods().get(task.method()) instanceof Simulator)
            .map(
                task ->
                    new Task(ranks, task.method(), number, number + 1, task.cost() / task.to(), ""))
            .toList();
  }

  /** Runs those tasks, gives their rows of {@code replications}, and returns what failed. */
  public static List<String> run(
      Sweep sweep, Point point, List<Task> tasks, Consumer<TableRow> sink) {
    List<String> failures = new ArrayList<>();
    List<String> nodes = Key.scopes(sweep.model(), requireNonNull(point.system()));
    for (Task task : tasks) {
      List<Segment> done = new ArrayList<>();
      new Runner(sweep, done::add).run(List.of(task));
      Method<Object> method = sweep.methods().get(task.method());
      if (!done.get(0).failure().isEmpty()) {
        failures.add(method.name() + " failed: " + done.get(0).failure());
        continue;
      }
      Measurements measured = Measurements.fromBytes(done.get(0).payload());
      measured.divergence().ifPresent(why -> failures.add(method.name() + " diverged: " + why));
      PointRows.replications(
          sweep,
          point,
          MethodEstimates.of(method, measured, Metrics.of(sweep.model()), nodes),
          task.from(),
          sink);
    }
    return failures;
  }
}
