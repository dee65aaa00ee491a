package org.qsweep.internal.engine.work;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qsweep.internal.engine.grid.GridSample;
import org.qsweep.internal.engine.measure.Curve;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.model.Method;
import org.qsweep.model.Simulator;

/**
 * What a sweep will take before any refinement or added replications. A large grid is judged from a
 * random sample of its points, so this is quick at any size.
 *
 * @param counted whether the number of points is exact
 * @param sampled whether the other counts are estimates from a sample
 * @param declined the points at which each method does not apply
 * @param programRuns by the name of the program; their time is not in {@code modelSeconds}
 * @param rows of each table of points, at most
 * @param storedBytes of the stored work, roughly
 */
public record Forecast(
    long points,
    boolean counted,
    boolean sampled,
    Map<Point.Status, Long> statuses,
    Map<String, Long> declined,
    double jobs,
    double warmupJobs,
    double modelSeconds,
    Map<String, Long> programRuns,
    Map<Table, Double> rows,
    double storedBytes) {
  /** Seconds that Spark and Parquet spend on a point, and on a row. */
  private static final double POINT_SECONDS = 20e-6;

  private static final double ROW_SECONDS = 2e-6;

  /** What a table takes for a point's id and key, and for a row. */
  private static final double POINT_BYTES = 45;

  private static final double ROW_BYTES = 12;

  private static final double SKETCH_BYTES = 500;

  /** What the controls of one replication take. */
  private static final double CONTROL_BYTES = 900;

  /** A sample of points that are slow to build ends after this time. */
  private static final long MOST_NANOS = 1_500_000_000;

  /** Looks at no more than this many points. */
  public static Forecast of(Sweep sweep, int mostPoints) {
    return of(sweep, mostPoints, MOST_NANOS);
  }

  /** The same, with a sample that ends after this time. */
  static Forecast of(Sweep sweep, int mostPoints, long mostNanos) {
    GridSample sample = GridSample.of(sweep.grid(), mostPoints);
    Totals totals = new Totals(sweep);
    long start = System.nanoTime();
    int count = 0;
    while (count < sample.points().size() && System.nanoTime() - start < mostNanos) {
      totals.add(sample.points().get(count++));
    }
    double scale = (double) sample.size() / Math.max(1, count);
    totals.statuses.replaceAll((status, found) -> Math.round(found * scale));
    totals.declined.replaceAll((method, found) -> Math.round(found * scale));
    totals.declined.values().removeIf(found -> found == 0);
    totals.programRuns.replaceAll((program, found) -> Math.round(found * scale));
    totals.rows.replaceAll((table, found) -> found * scale);
    return new Forecast(
        sample.size(),
        sample.counted(),
        count < sample.size() || !sample.counted(),
        totals.statuses,
        totals.declined,
        totals.jobs * scale,
        totals.warmupJobs * scale,
        totals.nanos / 1e9 * scale,
        totals.programRuns,
        totals.rows,
        totals.stored * scale);
  }

  /** The rows of all tables. */
  public double allRows() {
    return rows.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  public double coreSeconds() {
    return modelSeconds + points * POINT_SECONDS + allRows() * ROW_SECONDS;
  }

  /** What a table takes as Parquet, roughly. */
  public double bytes(Table table) {
    double own = rows.getOrDefault(table, 0.0);
    return Math.min(own, (double) points) * POINT_BYTES + own * ROW_BYTES;
  }

  /** What the tables and the stored work take, roughly. */
  public double bytes() {
    return storedBytes + rows.keySet().stream().mapToDouble(this::bytes).sum();
  }

  /** Sums over the points that were looked at. */
  private static final class Totals {
    private final Sweep sweep;
    private final Scheduler scheduler;
    private final Map<Point.Status, Long> statuses = new EnumMap<>(Point.Status.class);
    private final Map<String, Long> declined = new LinkedHashMap<>();
    private final Map<Table, Double> rows = new EnumMap<>(Table.class);
    private final Map<String, Long> programRuns = new LinkedHashMap<>();
    private final Set<String> systems = new HashSet<>();
    private final Set<String> solved = new HashSet<>();
    private double jobs;
    private double warmupJobs;
    private double nanos;
    private double stored;

    Totals(Sweep sweep) {
      this.sweep = sweep;
      this.scheduler = new Scheduler(sweep);
      sweep.methods().forEach(method -> declined.put(method.name(), 0L));
    }

    void add(int[] ranks) {
      Point point = sweep.points().at(ranks);
      statuses.merge(point.status(), 1L, Long::sum);
      addRows(Table.POINTS, 1);
      Object system = point.system();
      if (system == null) {
        return;
      }
      double keys =
          Metrics.of(sweep.model()).size()
              * (1 + sweep.model().nodes(system).size() / 2.0)
              * (1 + sweep.model().periods(system).size());
      addRows(Table.VALIDITY, sweep.checks().size());
      addRows(Table.ESTIMATES, sweep.formulas().size());
      addRows(Table.ACCURACY, sweep.formulas().size());
      boolean isNew = systems.add(point.id());
      Set<Method<Object>> idle = new HashSet<>(sweep.methods());
      for (Task task : scheduler.state(ranks, point, List.of()).missing()) {
        Method<Object> method = sweep.methods().get(task.method());
        idle.remove(method);
        addRows(Table.ESTIMATES, keys);
        addRows(Table.ACCURACY, method.kind().isJudged() ? keys : 0);
        addRows(Table.REPLICATIONS, method instanceof Simulator ? keys * task.to() : 0);
        addRows(Table.DISTRIBUTIONS, sweep.distributions() ? Curve.POINTS : 0);
        if (isNew || sweep.arguments().differsWithinAnId(method)) {
          addWork(point, task, keys);
        }
      }
      idle.forEach(method -> declined.merge(method.name(), 1L, Long::sum));
    }

    private void addRows(Table table, double count) {
      rows.merge(table, count, Double::sum);
    }

    private void addWork(Point point, Task task, double keys) {
      nanos += task.affinity().isEmpty() || solved.add(task.affinity()) ? task.cost() : 0;
      stored += keys * task.to() * Double.BYTES;
      if (sweep.methods().get(task.method()) instanceof Program program) {
        programRuns.merge(program.name(), (long) task.to(), Long::sum);
      } else if (sweep.methods().get(task.method()) instanceof Simulator<Object> simulator) {
        jobs += (double) task.to() * sweep.settings().jobs();
        warmupJobs += (double) task.to() * sweep.settings().warmupOf(simulator, point);
        boolean controls = sweep.settings().controlled() && simulator.givesControls();
        stored += SKETCH_BYTES + (controls ? task.to() * CONTROL_BYTES : 0);
      }
    }
  }
}
