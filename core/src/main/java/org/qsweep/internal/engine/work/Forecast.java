package org.qsweep.internal.engine.work;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.qsweep.internal.engine.measure.Curve;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.model.Method;
import org.qsweep.model.Simulator;

/**
 * What a sweep will take before any refinement or added replications. A large grid is judged from a
 * random sample of its points, so this is quick at any size.
 *
 * @param sampled whether the counts are estimates from a sample
 * @param declined the points at which each method does not apply
 * @param rows of the longest table, at most
 * @param bytes of the tables and the stored work, roughly
 */
public record Forecast(
    long points,
    boolean sampled,
    Map<Point.Status, Long> statuses,
    Map<String, Long> declined,
    double jobs,
    double warmupJobs,
    double coreSeconds,
    double rows,
    double bytes) {
  /** Seconds that Spark and Parquet spend on a point, and on a row. */
  private static final double POINT_SECONDS = 100e-6;

  private static final double ROW_SECONDS = 8e-6;
  private static final double ROW_BYTES = 18;
  private static final double SKETCH_BYTES = 1500;

  /** What the controls of one replication take. */
  private static final double CONTROL_BYTES = 900;

  /** Looks at no more than this many points. */
  public static Forecast of(Sweep sweep, int mostPoints) {
    long size = sweep.grid().size();
    int count = (int) Math.min(size, mostPoints);
    double scale = (double) size / count;
    SplittableRandom random = new SplittableRandom(0);
    Scheduler scheduler = new Scheduler(sweep);
    Map<Point.Status, Long> statuses = new EnumMap<>(Point.Status.class);
    Map<String, Long> declined = new LinkedHashMap<>();
    Set<String> solved = new HashSet<>();
    double jobs = 0;
    double warmupJobs = 0;
    double nanos = 0;
    double rows = 0;
    double sketches = 0;
    double controlled = 0;
    for (int i = 0; i < count; i++) {
      int[] ranks = sweep.grid().ranks(count == size ? i : random.nextLong(size));
      Point point = sweep.points().at(ranks);
      statuses.merge(point.status(), 1L, Long::sum);
      Object system = point.system();
      if (system == null) {
        continue;
      }
      Set<Method<Object>> idle = new LinkedHashSet<>(sweep.methods());
      for (Task task : scheduler.state(ranks, point, List.of()).missing()) {
        Method<Object> method = sweep.methods().get(task.method());
        idle.remove(method);
        nanos += task.affinity().isEmpty() || solved.add(task.affinity()) ? task.cost() : 0;
        rows +=
            (double) task.to()
                * Metrics.of(sweep.model()).size()
                * (1 + sweep.model().nodes(system).size() / 2.0);
        rows += sweep.distributions() ? Curve.POINTS : 0;
        if (method instanceof Simulator<Object> simulator) {
          jobs += (double) task.to() * sweep.settings().jobs();
          warmupJobs += (double) task.to() * sweep.settings().warmupOf(simulator, point);
          sketches++;
          controlled += sweep.settings().controlled() && simulator.givesControls() ? task.to() : 0;
        }
      }
      idle.forEach(method -> declined.merge(method.name(), 1L, Long::sum));
    }
    statuses.replaceAll((status, found) -> Math.round(found * scale));
    declined.replaceAll((method, found) -> Math.round(found * scale));
    return new Forecast(
        size,
        count < size,
        statuses,
        declined,
        jobs * scale,
        warmupJobs * scale,
        size * POINT_SECONDS + scale * (nanos / 1e9 + rows * ROW_SECONDS),
        Math.max((double) size, rows * scale),
        size * 6 * ROW_BYTES
            + scale * (rows * ROW_BYTES + sketches * SKETCH_BYTES + controlled * CONTROL_BYTES));
  }
}
