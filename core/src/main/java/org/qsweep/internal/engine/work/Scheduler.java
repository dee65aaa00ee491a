package org.qsweep.internal.engine.work;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.measure.IntervalDiagnostics;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.measure.ObservedRelaxation;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.SimulationSettings;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Simulator;
import org.qsweep.model.Solver;

/** Tells, from what is stored for a point, what is left to compute or what the outcome is. */
public final class Scheduler {
  /** The nanoseconds that a solution or a replication costs besides the method's own work. */
  private static final double OVERHEAD = 15_000;

  /** And those of the batches of its controls. */
  private static final double BATCHES = 35_000;

  private final Sweep sweep;
  private final List<MethodPlan> duties;
  private final List<Metric> metrics;

  /**
   * The state of a point.
   *
   * @param replications of each random method, in the present round
   * @param missing empty once the point is finished
   */
  public record State(int replications, List<Task> missing) {}

  public Scheduler(Sweep sweep) {
    this.sweep = sweep;
    this.duties = sweep.methods().stream().map(method -> MethodPlan.of(sweep, method)).toList();
    this.metrics = Metrics.of(sweep.model());
  }

  /** Without {@code precision}, the segments' headers are enough. */
  public State state(int[] ranks, Point point, List<Segment> stored) {
    SimulationSettings.Precision precision = sweep.settings().precision();
    State state = round(ranks, point, stored, sweep.settings().replications());
    while (precision != null
        && state.missing().isEmpty()
        && state.replications() < precision.cap()
        && !isPrecise(outcome(point, stored, state.replications()), precision)) {
      state = round(ranks, point, stored, Math.min(precision.cap(), 2 * state.replications()));
    }
    return state;
  }

  private State round(int[] ranks, Point point, List<Segment> stored, int replications) {
    Object system = point.system();
    List<Task> missing = new ArrayList<>();
    for (int m = 0; system != null && m < duties.size(); m++) {
      MethodPlan duty = duties.get(m);
      Demand demand = demand(duty, point);
      int count = demand.runs() ? count(duty, replications) : 0;
      int next = 0;
      List<Segment> tiles = duty.tile(point, stored, count);
      if (duty.method() instanceof Program
          && tiles.stream().anyMatch(tile -> !tile.failure().isEmpty())) {
        continue; // The point has failed, and each further run might last until its timeout.
      }
      for (Segment tile : tiles) {
        if (tile.from() > next) {
          missing.add(
              new Task(
                  ranks,
                  m,
                  next,
                  tile.from(),
                  demand.cost() * (tile.from() - next),
                  demand.affinity()));
        }
        next = tile.to();
      }
      if (next < count) {
        missing.add(
            new Task(ranks, m, next, count, demand.cost() * (count - next), demand.affinity()));
      }
    }
    return new State(replications, missing);
  }

  /** Whether a method runs at a point, or the reason why not, which is a fault if it threw. */
  private record Demand(boolean runs, boolean fault, String reason, double cost, String affinity) {}

  private Demand demand(MethodPlan duty, Point point) {
    Method<Object> method = duty.method();
    Object system = requireNonNull(point.system());
    try {
      Optional<String> reason = sweep.declines(method, point);
      if (reason.isPresent()) {
        return new Demand(false, false, reason.get(), 0, "");
      }
      if (method instanceof Program program) {
        sweep.arguments().digest(program, point); // Throws if an argument has no value here.
      }
      double cost = method.cost(system);
      if (method instanceof Simulator<Object> simulator) {
        cost *= sweep.settings().jobs() + sweep.settings().warmupOf(simulator, point);
      }
      cost += duty.controls() ? BATCHES : 0;
      String affinity =
          method instanceof Solver<Object> solver ? solver.sharedSolution(system).orElse("") : "";
      return new Demand(
          true, false, "", OVERHEAD + (cost >= 0 ? Math.min(cost, 1e18) : 0), affinity);
    } catch (RuntimeException e) {
      return new Demand(false, true, Point.describe(e), 0, "");
    }
  }

  private static int count(MethodPlan duty, int replications) {
    return duty.method() instanceof Simulator ? replications : 1;
  }

  /** The outcome of a point that has no task missing. */
  public PointOutcome outcome(Point point, List<Segment> stored, int replications) {
    Object system = point.system();
    if (system == null) {
      // What was measured stays in the tables, even where the model has no steady state.
      return new PointOutcome(
          sweep, point, point.status(), point.message(), measured(point).stream().toList());
    }
    List<String> failures = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    List<MethodEstimates> findings = new ArrayList<>();
    for (MethodPlan duty : duties) {
      String name = duty.method().name();
      Demand demand = demand(duty, point);
      if (!demand.runs()) {
        (demand.fault() ? failures : remarks)
            .add(name + (demand.fault() ? " failed: " : " declined: ") + demand.reason());
        continue;
      }
      List<Segment> tiles = duty.tile(point, stored, count(duty, replications));
      Optional<Segment> failed =
          tiles.stream().filter(tile -> !tile.failure().isEmpty()).findFirst();
      if (failed.isPresent()) {
        failures.add(name + " failed: " + failed.get().failure());
        continue;
      }
      Measurements all = Measurements.fromBytes(tiles.get(0).payload());
      // The first replication that diverges speaks for the point, however the work was split.
      for (int t = 1; t < tiles.size() && all.divergence().isEmpty(); t++) {
        all.append(Measurements.fromBytes(tiles.get(t).payload()));
      }
      if (all.divergence().isPresent()) {
        return new PointOutcome(
            sweep, point, Point.Status.UNSTABLE, all.divergence().get(), List.of());
      }
      if (!duty.controls()) {
        all.dropControls();
      }
      all.notes().forEach(note -> remarks.add(name + ": " + note));
      findings.add(findings(duty.method(), point, system, all));
    }
    Optional<MethodEstimates> measured = measured(point);
    measured.ifPresent(findings::add);
    if (measured.isPresent()
        && measured.get().estimates().values().stream()
            .anyMatch(each -> each.replications() == 1)) {
      remarks.add(Measured.NAME + ": " + Measured.SINGLE_ROW);
    } else if (measured.isEmpty() && sweep.measured().isPresent()) {
      remarks.add(Measured.NAME + " declined: the file has no row for this point");
    }
    if (!sweep.formulas().isEmpty()) {
      IntFunction<@Nullable Object> cells = point.reader();
      sweep
          .formulas()
          .forEach(formula -> formula.evaluate(cells, point.distributions(), findings, remarks));
    }
    remarks.addAll(0, failures);
    Point.Status status = failures.isEmpty() ? Point.Status.OK : Point.Status.FAILED;
    SimulationSettings.Precision precision = sweep.settings().precision();
    if (precision != null
        && replications >= precision.cap()
        && !isPrecise(new PointOutcome(sweep, point, status, "", findings), precision)) {
      remarks.add("precision was not reached in " + Numbers.count(replications) + " replications");
    }
    return new PointOutcome(sweep, point, status, String.join("; ", remarks), findings);
  }

  private Optional<MethodEstimates> measured(Point point) {
    return sweep
        .measured()
        .flatMap(file -> file.at(a -> sweep.grid().axes().get(a).value(point.ranks()[a]), metrics));
  }

  /** Whether any of a method's work at a point is stored, and has not failed. */
  public boolean hasSucceeded(int method, Point point, List<Segment> stored) {
    MethodPlan duty = duties.get(method);
    return point.system() != null
        && demand(duty, point).runs()
        && duty.tile(point, stored, Integer.MAX_VALUE).stream()
            .anyMatch(tile -> tile.failure().isEmpty());
  }

  private MethodEstimates findings(
      Method<Object> method, Point point, Object system, Measurements all) {
    List<String> nodes = Key.scopes(sweep.model(), system);
    if (method instanceof Program && method instanceof Simulator) {
      return MethodEstimates.ofValues(method, all, metrics, nodes);
    }
    if (method instanceof Simulator<Object> simulator) {
      SimulationSettings settings = sweep.settings();
      ObservedRelaxation observed =
          new ObservedRelaxation(point.relaxation(simulator), settings.warmupOf(simulator, point))
              .correctedBy(all, settings.jobs());
      IntervalDiagnostics trust =
          new IntervalDiagnostics(
              simulator,
              system,
              observed.relaxation(),
              observed.warmup(),
              settings.jobs(),
              all.replications(),
              point.replay().replicationsToCover(simulator, system, settings.jobs()));
      return MethodEstimates.of(
          method, all, metrics, nodes, trust.over(sweep.model().periods(system)));
    }
    return MethodEstimates.of(method, all, metrics, nodes);
  }

  private static boolean isPrecise(PointOutcome outcome, SimulationSettings.Precision precision) {
    List<MethodEstimates> random =
        outcome.findings().stream().filter(each -> each.method() instanceof Simulator).toList();
    if (outcome.status() != Point.Status.OK || random.isEmpty()) {
      return true;
    }
    boolean narrow =
        precision.within() > 0 && random.stream().allMatch(each -> isNarrow(each, precision));
    return narrow || (precision.decided() && outcome.isDecided());
  }

  /**
   * As in a criterion, a metric that only nodes have must be narrow at each of them, and in each
   * period.
   */
  private static boolean isNarrow(
      MethodEstimates findings, SimulationSettings.Precision precision) {
    return findings
        .keys(precision.node(), precision.period(), precision.metric())
        .map(key -> requireNonNull(findings.estimates().get(key)))
        .allMatch(
            each ->
                Double.isNaN(each.value())
                    || (!each.isWarned()
                        && each.halfWidth() <= precision.within() * Math.abs(each.value())));
  }

  /** Computes one point here and now. */
  public PointOutcome evaluate(int[] ranks) {
    Point point = sweep.points().at(ranks);
    List<Segment> done = new ArrayList<>();
    State state = state(ranks, point, done);
    while (!state.missing().isEmpty()) {
      new Runner(sweep, done::add).run(state.missing());
      state = state(ranks, point, done);
    }
    return outcome(point, done, state.replications());
  }
}
