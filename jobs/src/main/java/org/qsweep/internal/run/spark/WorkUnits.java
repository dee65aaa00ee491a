package org.qsweep.internal.run.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.work.Task;

/**
 * Cuts tasks into work units by their cost. Units shrink as a partition's work runs out and are
 * started largest first, so the small ones fill the end and no core idles behind a straggler.
 *
 * @param largest nanoseconds; also the most that a crash loses on each core
 */
record WorkUnits(double largest, double smallest) implements Serializable {
  private static final int MOST_TASKS = 50_000;

  /** Tasks that run on one thread and are stored as one chunk. */
  record Unit(List<Task> tasks, double cost) {}

  /** Sizes for this much work on so many cores; {@code wanted} units of equal size if above 0. */
  static WorkUnits of(double total, int cores, int wanted) {
    if (wanted > 0) {
      return new WorkUnits(total / wanted, total / wanted);
    }
    // Below 50 ms, Spark's own cost for a task would show.
    double largest = Math.max(50e6, Math.min(60e9, total / cores / 24));
    return new WorkUnits(largest, Math.max(50e6, Math.min(largest, total / cores / 200)));
  }

  /**
   * The cost of tasks in this order: one that follows another of its affinity reuses the solution.
   */
  static double cost(List<Task> tasks) {
    return IntStream.range(0, tasks.size())
        .mapToDouble(i -> cost(tasks.get(i), i == 0 ? null : tasks.get(i - 1)))
        .sum();
  }

  private static double cost(Task task, @Nullable Task before) {
    return shares(task, before) ? task.cost() / 100 : task.cost();
  }

  private static boolean shares(Task task, @Nullable Task before) {
    return before != null
        && !task.affinity().isEmpty()
        && task.affinity().equals(before.affinity());
  }

  List<Unit> cut(List<Task> tasks) {
    double total = cost(tasks);
    double left = total;
    List<Unit> units = new ArrayList<>();
    List<Task> open = new ArrayList<>();
    double filled = 0;
    Task before = null;
    for (Task whole : tasks) {
      for (Task task : whole.cost() > smallest ? whole.split(smallest) : List.of(whole)) {
        double cost = cost(task, before);
        double size = Math.max(smallest, largest * Math.min(1, 4 * left / total));
        if (!open.isEmpty()
            && (open.size() >= MOST_TASKS || (filled + cost > size && !shares(task, before)))) {
          units.add(new Unit(open, filled));
          open = new ArrayList<>();
          left -= filled;
          filled = 0;
        }
        append(open, task);
        filled += cost;
        before = task;
      }
    }
    if (!open.isEmpty()) {
      units.add(new Unit(open, filled));
    }
    return units;
  }

  /** Parts of one task that land in the same unit are joined again, and so stored as one. */
  private static void append(List<Task> unit, Task task) {
    Task last = unit.isEmpty() ? null : unit.get(unit.size() - 1);
    if (last != null
        && last.to() == task.from()
        && last.method() == task.method()
        && Arrays.equals(last.ranks(), task.ranks())) {
      unit.set(
          unit.size() - 1,
          new Task(
              task.ranks(),
              task.method(),
              last.from(),
              task.to(),
              last.cost() + task.cost(),
              task.affinity()));
    } else {
      unit.add(task);
    }
  }
}
