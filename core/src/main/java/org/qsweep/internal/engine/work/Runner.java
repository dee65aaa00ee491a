package org.qsweep.internal.engine.work;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Law;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.engine.measure.WatchedRun;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Replication;
import org.qsweep.model.Simulator;
import org.qsweep.model.Solver;
import org.qsweep.model.SteppedSimulator;
import org.qsweep.model.Streams;

/**
 * Computes tasks on one thread. Replications are batched across points to fill a vector's lanes.
 */
public final class Runner {
  private static final int BATCH = 64;

  private final Sweep sweep;
  private final Consumer<Segment> sink;
  private final List<MethodPlan> duties;
  private final List<Metric> metrics;
  private final String tested;
  private final Map<Integer, List<Lane>> waiting = new TreeMap<>();
  private final ProgramRunner programs;
  private int[] lastRanks = {-1};
  private @Nullable Point lastPoint;
  private long methodNanos;

  /** A task that has begun. */
  private final class Open {
    final Task task;
    final Point point;
    final MethodPlan duty;
    final Measurements measured = new Measurements();
    String failure = "";

    Open(Task task, Point point) {
      this.task = task;
      this.point = point;
      this.duty = duties.get(task.method());
    }

    void attempt(Runnable step) {
      try {
        if (failure.isEmpty()) {
          step.run();
        }
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        failure = Point.describe(e);
      }
    }

    void close() {
      sink.accept(
          new Segment(
              point.id(),
              duty.method().name(),
              task.from(),
              task.to(),
              duty.contents(point),
              failure,
              failure.isEmpty() ? measured.toBytes() : new byte[0]));
    }
  }

  /** One replication that waits for its batch. */
  private record Lane(Open open, int number, long warmup, Streams streams, Comparison comparison) {}

  /** A runner that hands each finished task to a sink. */
  public Runner(Sweep sweep, Consumer<Segment> sink) {
    this(sweep, sink, () -> false);
  }

  /** The same, with a test of whether a running program is to be killed and the work given up. */
  public Runner(Sweep sweep, Consumer<Segment> sink, BooleanSupplier cancelled) {
    this.programs = new ProgramRunner(sweep, cancelled);
    this.sweep = sweep;
    this.sink = sink;
    this.duties = sweep.methods().stream().map(method -> MethodPlan.of(sweep, method)).toList();
    this.metrics = Metrics.of(sweep.model());
    this.tested = sweep.model().testedQuantity().orElse("");
  }

  /** Computes all of these. */
  public void run(Iterable<Task> tasks) {
    try (programs) {
      compute(tasks);
    }
  }

  private void compute(Iterable<Task> tasks) {
    for (Task task : tasks) {
      if (lastPoint == null || !Arrays.equals(lastRanks, task.ranks())) {
        lastRanks = task.ranks();
        lastPoint = sweep.points().at(lastRanks);
      }
      Open open = new Open(task, lastPoint);
      Object system = requireNonNull(lastPoint.system());
      if (open.duty.method() instanceof Program program) {
        sink.accept(programs.run(program, open.duty, lastPoint, task));
      } else if (open.duty.method() instanceof Simulator<Object> simulator) {
        enqueue(open, simulator, system);
      } else {
        open.attempt(() -> solve(open, system));
        open.close();
      }
    }
    waiting.values().forEach(this::simulate);
  }

  /** The time spent inside the methods so far. */
  public long methodNanos() {
    return methodNanos + programs.nanos();
  }

  private void solve(Open open, Object system) {
    Solver<Object> solver = (Solver<Object>) open.duty.method();
    Recorder recorder =
        new Recorder(
            tested, solver.givesLaw() ? comparison(open.duty, system, 0) : Comparison.NONE);
    long start = System.nanoTime();
    solver.solve(system, recorder);
    // A distribution is evaluated when its percentiles are read, which is the solver's work too.
    open.measured.append(recorder.finish(metrics, open.duty.curves()));
    methodNanos += System.nanoTime() - start;
  }

  private Comparison comparison(MethodPlan duty, Object system, double relaxation) {
    Map<String, Law> distributions = new HashMap<>();
    for (Method<Object> method :
        duty.probes().isEmpty() ? List.<Method<Object>>of() : sweep.model().methods()) {
      if (method instanceof Solver<Object> solver
          && duty.probes().stream().anyMatch(probe -> probe.approximation().equals(method.name()))
          && solver.declines(system).isEmpty()) {
        Recorder recorder = new Recorder(tested, Comparison.NONE);
        solver.solve(system, recorder);
        recorder
            .testedDistribution()
            .ifPresent(distribution -> distributions.put(method.name(), distribution));
      }
    }
    return distributions.isEmpty()
        ? Comparison.NONE
        : new Comparison(duty.probes(), distributions, sweep.settings().jobs(), relaxation);
  }

  private void enqueue(Open open, Simulator<Object> simulator, Object system) {
    List<Comparison> prepared = new ArrayList<>();
    open.attempt(
        () -> prepared.add(comparison(open.duty, system, open.point.relaxation(simulator))));
    if (prepared.isEmpty()) {
      open.close();
      return;
    }
    long warmup = sweep.settings().warmupOf(simulator, open.point);
    Streams family = sweep.streams(open.point, simulator);
    List<Lane> lanes = waiting.computeIfAbsent(open.task.method(), method -> new ArrayList<>());
    for (int r = open.task.from(); r < open.task.to(); r++) {
      Streams streams =
          open.point.replay().streams(family, r, simulator, system, sweep.settings().jobs());
      lanes.add(new Lane(open, r, warmup, streams, prepared.get(0)));
      if (lanes.size() == BATCH || simulator instanceof SteppedSimulator) {
        simulate(lanes);
      }
    }
  }

  /** If the batch throws, its replications run again one by one, so that only the guilty fail. */
  private void simulate(List<Lane> lanes) {
    List<Lane> live =
        lanes.stream()
            .filter(lane -> lane.open().failure.isEmpty())
            .filter(lane -> lane.open().measured.divergence().isEmpty())
            .toList();
    try {
      List<Measurements> measured = measure(live);
      for (int i = 0; i < live.size(); i++) {
        live.get(i).open().measured.append(measured.get(i));
      }
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      live.forEach(
          lane ->
              lane.open()
                  .attempt(() -> lane.open().measured.append(measure(List.of(lane)).get(0))));
    }
    lanes.stream()
        .filter(lane -> lane.number() == lane.open().task.to() - 1)
        .forEach(lane -> lane.open().close());
    lanes.clear();
  }

  private List<Measurements> measure(List<Lane> lanes) {
    List<Recorder> recorders = new ArrayList<>();
    List<Replication<Object>> replications = new ArrayList<>();
    for (Lane lane : lanes) {
      Recorder recorder = new Recorder(tested, lane.comparison());
      recorders.add(lane.open().duty.controls() ? recorder.withControls() : recorder);
      replications.add(
          new Replication<>(
              requireNonNull(lane.open().point.system()),
              lane.warmup(),
              sweep.settings().jobs(),
              lane.streams(),
              recorder));
    }
    if (!lanes.isEmpty()) {
      long start = System.nanoTime();
      Open first = lanes.get(0).open();
      if (first.duty.method() instanceof SteppedSimulator<Object> stepped) {
        // Such replications come one at a time.
        boolean automatic = sweep.settings().findsWarmup(first.point);
        WatchedRun.simulate(stepped, replications.get(0), automatic, recorders.get(0));
      } else {
        ((Simulator<Object>) first.duty.method()).simulateAll(replications);
      }
      methodNanos += System.nanoTime() - start;
    }
    return recorders.stream().map(recorder -> recorder.finish(metrics, false)).toList();
  }
}
