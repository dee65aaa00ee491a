package org.qsweep.internal.run.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.DoubleAccumulator;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Runner;
import org.qsweep.internal.engine.work.Task;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;
import org.qsweep.internal.foundation.lanes.VectorPath;
import org.qsweep.internal.run.store.Journal;
import org.qsweep.model.Method;
import scala.Tuple2;

/** Finds what the journal lacks for a batch of points, computes it, and stores it there. */
final class Computation {
  /**
   * The Spark setting that fixes the number of work units, which otherwise follows from the cost.
   */
  static final String UNITS = "spark.qsweep.units";

  private static final Comparator<Task> ORDER =
      Comparator.comparing(Task::affinity)
          .thenComparing(Task::ranks, Arrays::compare)
          .thenComparingInt(Task::method)
          .thenComparingInt(Task::from);

  /** A program's task is cut into at most so many parts here; work units may cut it further. */
  private static final int MOST_PARTS = 64;

  /**
   * What a work unit did.
   *
   * @param failure that of its first task that failed, or empty
   */
  record Report(long computed, long nanos, String path, String failure) {
    byte[] toBytes() {
      return new Encoder().count(computed).count(nanos).text(path).text(failure).toBytes();
    }

    static Report fromBytes(byte[] bytes) {
      Decoder in = new Decoder(bytes);
      return new Report(in.count(), in.count(), in.text(), in.text());
    }
  }

  private final JavaSparkContext spark;
  private final TaskState shared;
  private final JournalJoin journal;
  private final Progress progress;
  private final Set<String> paths = new TreeSet<>();

  /** For each of the sweep's methods that is a program and has run, the nanoseconds of a run. */
  private final Map<Integer, Double> runNanos = new HashMap<>();

  private long computed;
  private long units;
  private int cores;
  private double modelSeconds;

  Computation(JavaSparkContext spark, TaskState shared, JournalJoin journal, Progress progress) {
    this.journal = journal;
    this.spark = spark;
    this.shared = shared;
    this.progress = progress;
  }

  /** The solutions and replications computed so far. */
  long computed() {
    return computed;
  }

  long units() {
    return units;
  }

  /** The time that the cores spent in the methods. */
  double modelSeconds() {
    return modelSeconds;
  }

  /** The simulator paths that executors took, such as {@code vector-512}. */
  Set<String> paths() {
    return paths;
  }

  /** The most cores that the cluster had granted at the end of any pass, or has now. */
  int cores() {
    return Math.max(cores, Cores.granted(spark));
  }

  /** Computes until nothing is missing. With {@code precision}, each pass may ask for more. */
  void complete(Batch batch, String label) throws IOException {
    boolean adaptive = shared.local().sweep().settings().precision() != null;
    for (int pass = 1;
        pass(batch, adaptive, pass == 1 ? label : label + ", pass " + pass) && adaptive;
        pass++) {
      if (pass > 64) {
        throw new IOException(
            "the stored work cannot be read back; is the folder shared by all machines?");
      }
    }
  }

  private boolean pass(Batch batch, boolean adaptive, String label) throws IOException {
    tryPrograms(batch, adaptive);
    progress.phase("planning");
    TaskState run = shared;
    JavaRDD<List<Task>> missing = missing(batch, adaptive);
    double total =
        missing.map(WorkUnits::cost).collect().stream().mapToDouble(Double::doubleValue).sum();
    if (total == 0) {
      return false;
    }
    WorkUnits sizes = WorkUnits.of(total, Cores.expected(spark), spark.getConf().getInt(UNITS, 0));
    List<double[]> costs =
        missing
            .map(tasks -> sizes.cut(tasks).stream().mapToDouble(WorkUnits.Unit::cost).toArray())
            .collect();
    int[][] places = largestFirst(costs);
    JavaPairRDD<Integer, byte[]> parcels =
        missing.flatMapToPair(
            tasks -> pack(sizes.cut(tasks), places[TaskContext.getPartitionId()]));
    DoubleAccumulator done = spark.sc().doubleAccumulator();
    progress.phase(label, () -> done.value() / total);
    int unitCount = costs.stream().mapToInt(each -> each.length).sum();
    JavaRDD<byte[]> reports =
        ShuffleBuffers.deliver(parcels, unitCount)
            .mapPartitions(
                unit -> {
                  List<Task> tasks = sorted(unit);
                  byte[] report = compute(run.local(), tasks);
                  done.add(WorkUnits.cost(tasks));
                  return List.of(report).iterator();
                });
    for (byte[] report : new BatchedCollect(spark).collect(reports, 0)) {
      count(Report.fromBytes(report));
    }
    cores = cores();
    return true;
  }

  private void count(Report report) {
    computed += report.computed();
    modelSeconds += report.nanos() / 1e9;
    paths.add(report.path());
    units++;
  }

  /** Times the programs that have not run yet. */
  private void tryPrograms(Batch batch, boolean adaptive) throws IOException {
    List<Method<Object>> methods = shared.local().sweep().methods();
    for (int m = 0; m < methods.size(); m++) {
      if (methods.get(m) instanceof Program && !runNanos.containsKey(m)) {
        int method = m;
        progress.phase("trying " + methods.get(m).name());
        List<Report> runs =
            ProgramTrial.run(spark, shared, journal, batch, missing(batch, adaptive), m);
        runs.forEach(this::count);
        runs.stream()
            .mapToLong(Report::nanos)
            .average()
            .ifPresent(mean -> runNanos.put(method, mean));
      }
    }
  }

  private JavaRDD<List<Task>> missing(Batch batch, boolean adaptive) throws IOException {
    TaskState run = shared;
    Map<Integer, Double> timed = new HashMap<>(runNanos);
    JavaRDD<JournalJoin.Entry> entries = journal.entries(batch, adaptive);
    int count = entries.getNumPartitions();
    return ShuffleBuffers.exchange(
            entries.mapPartitionsToPair(each -> missing(run.local(), batch, each, count)), count)
        .mapPartitions(parcels -> List.of(withTimes(sorted(parcels), timed)).iterator());
  }

  /** A program's replications fill no vector, so a work unit may end after any of them. */
  private static List<Task> withTimes(List<Task> tasks, Map<Integer, Double> runNanos) {
    if (runNanos.isEmpty()) {
      return tasks;
    }
    List<Task> timed = new ArrayList<>();
    for (Task task : tasks) {
      Double each = runNanos.get(task.method());
      timed.addAll(
          each == null
              ? List.of(task)
              : task.costing(each).parts(1 + (task.to() - task.from() - 1) / MOST_PARTS));
    }
    return timed;
  }

  /** Neighbours stay together, since they fill a vector well; so do tasks that share a solution. */
  private static Iterator<Tuple2<Integer, byte[]>> missing(
      TaskState.Local run, Batch batch, Iterator<JournalJoin.Entry> entries, int count) {
    ShuffleBuffers parcels = new ShuffleBuffers();
    Sweep sweep = run.sweep();
    boolean onlyOwners = sweep.methods().stream().noneMatch(sweep.arguments()::differsWithinAnId);
    entries.forEachRemaining(
        entry -> {
          if (onlyOwners && !entry.owner()) {
            return;
          }
          int[] ranks = batch.ranks(run.sweep(), entry.index());
          for (Task task :
              run.scheduler()
                  .state(ranks, run.sweep().points().at(ranks), entry.segments())
                  .missing()) {
            if (!entry.owner()
                && !sweep.arguments().differsWithinAnId(sweep.methods().get(task.method()))) {
              continue;
            }
            parcels
                .to(
                    task.affinity().isEmpty()
                        ? batch.sliceOf(entry.index(), count)
                        : ShuffleBuffers.partitionOf(task.affinity(), count))
                .bytes(task.toBytes());
          }
        });
    return parcels.done();
  }

  private static List<Task> sorted(Iterator<byte[]> parcels) {
    List<Task> tasks = new ArrayList<>();
    ShuffleBuffers.open(parcels, in -> tasks.add(Task.fromBytes(in.bytes())));
    tasks.sort(ORDER);
    return tasks;
  }

  /** For each unit of each partition, its place in the order of falling cost. */
  private static int[][] largestFirst(List<double[]> costs) {
    int[][] places = costs.stream().map(each -> new int[each.length]).toArray(int[][]::new);
    List<int[]> all = new ArrayList<>();
    for (int partition = 0; partition < places.length; partition++) {
      for (int unit = 0; unit < places[partition].length; unit++) {
        all.add(new int[] {partition, unit});
      }
    }
    all.sort(Comparator.comparingDouble(at -> -costs.get(at[0])[at[1]]));
    for (int place = 0; place < all.size(); place++) {
      places[all.get(place)[0]][all.get(place)[1]] = place;
    }
    return places;
  }

  private static Iterator<Tuple2<Integer, byte[]>> pack(List<WorkUnits.Unit> units, int[] places) {
    ShuffleBuffers parcels = new ShuffleBuffers();
    for (int u = 0; u < places.length; u++) {
      for (Task task : units.get(u).tasks()) {
        parcels.to(places[u]).bytes(task.toBytes());
      }
    }
    return parcels.done();
  }

  /** Computes a work unit on an executor, and returns its {@link Report}. */
  static byte[] compute(TaskState.Local run, List<Task> tasks) throws IOException {
    long nanos;
    List<String> failures = new ArrayList<>();
    try (Journal.Writer chunk =
        new Journal.Writer(
            run.journal(), run.folder().attempt(), TaskContext.get().taskAttemptId())) {
      Runner runner =
          new Runner(
              run.sweep(),
              chunk.andThen(
                  segment -> {
                    if (failures.isEmpty() && !segment.failure().isEmpty()) {
                      failures.add(segment.failure());
                    }
                  }),
              TaskContext.get()::isInterrupted);
      runner.run(tasks);
      nanos = runner.methodNanos();
    }
    return new Report(
            tasks.stream().mapToLong(task -> task.to() - task.from()).sum(),
            nanos,
            VectorPath.name(),
            String.join("", failures))
        .toBytes();
  }
}
