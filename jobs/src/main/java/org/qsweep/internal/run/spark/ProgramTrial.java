package org.qsweep.internal.run.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Task;

/**
 * The first few runs of a program, at points that are spread over the batch. They tell how long a
 * run takes, and whether the program works at all. Their results are stored like any other.
 */
final class ProgramTrial {
  private static final int LEAST_RUNS = 6;

  /** A program that fails at so many points and works at none is taken to be broken. */
  private static final int SEVERAL = 3;

  private ProgramTrial() {}

  /**
   * Tries one method of the sweep, if it has work to do.
   *
   * @param missing the tasks of the batch
   * @return the reports of {@link Computation#compute}, one for each run
   */
  static List<Computation.Report> run(
      JavaSparkContext spark,
      TaskState shared,
      JournalJoin journal,
      Batch batch,
      JavaRDD<List<Task>> missing,
      int method)
      throws IOException {
    int cores = Cores.expected(spark);
    int count = cores * ((LEAST_RUNS - 1) / cores + 1);
    List<Task> tasks = spread(missing, method, count);
    if (tasks.isEmpty()) {
      return List.of();
    }
    // With fewer points than cores, further replications keep all of them busy.
    List<byte[]> runs = new ArrayList<>();
    for (int r = 0; r < count; r++) {
      for (Task task : tasks) {
        if (runs.size() < count && task.from() + r < task.to()) {
          runs.add(task.part(task.from() + r, task.from() + r + 1).toBytes());
        }
      }
    }
    List<Computation.Report> reports =
        spark
            .parallelize(runs, runs.size())
            .map(run -> Computation.compute(shared.local(), List.of(Task.fromBytes(run))))
            .collect()
            .stream()
            .map(Computation.Report::fromBytes)
            .toList();
    long points = tasks.stream().map(task -> Arrays.toString(task.ranks())).distinct().count();
    if (points >= SEVERAL
        && reports.stream().noneMatch(report -> report.failure().isEmpty())
        && !hasSucceeded(shared, journal, batch, method)) {
      Sweep sweep = shared.local().sweep();
      throw new IOException(
          "the program '%s' failed at all %d points that were tried, so the run stops. The first%s: %s"
              .formatted(
                  sweep.methods().get(method).name(),
                  points,
                  place(sweep.grid().axes(), tasks.get(0).ranks()),
                  reports.get(0).failure()));
    }
    return reports;
  }

  /** A resumed sweep, or a round of refinement, may have only the failing points left. */
  private static boolean hasSucceeded(
      TaskState shared, JournalJoin journal, Batch batch, int method) throws IOException {
    return batch.from() > 0
        || journal
                .entries(batch, false)
                .filter(
                    entry -> {
                      TaskState.Local run = shared.local();
                      Point point =
                          run.sweep().points().at(batch.ranks(run.sweep(), entry.index()));
                      return run.scheduler().hasSucceeded(method, point, entry.segments());
                    })
                .count()
            > 0;
  }

  private static String place(List<Axis> axes, int[] ranks) {
    return IntStream.range(0, ranks.length)
        .mapToObj(a -> axes.get(a).name() + "=" + axes.get(a).value(ranks[a]))
        .collect(Collectors.joining(", ", " was ", ""));
  }

  /** At most so many of a method's tasks, evenly spaced from the first to the last. */
  private static List<Task> spread(JavaRDD<List<Task>> missing, int method, int count) {
    List<byte[]> some =
        missing
            .flatMap(
                tasks ->
                    evenly(tasks.stream().filter(task -> task.method() == method).toList(), count)
                        .stream()
                        .map(Task::toBytes)
                        .iterator())
            .collect();
    return evenly(some, count).stream().map(Task::fromBytes).toList();
  }

  private static <T> List<T> evenly(List<T> all, int count) {
    return all.size() <= count
        ? all
        : IntStream.range(0, count)
            .mapToObj(i -> all.get((int) (i * (all.size() - 1L) / (count - 1))))
            .toList();
  }
}
