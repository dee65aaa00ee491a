package org.qsweep.internal.run.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.DoubleAccumulator;
import org.qsweep.internal.engine.work.Runner;
import org.qsweep.internal.engine.work.Task;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;
import org.qsweep.internal.foundation.lanes.VectorPath;
import org.qsweep.internal.run.store.Journal;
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

  private final JavaSparkContext spark;
  private final TaskState shared;
  private final JournalJoin journal;
  private final Progress progress;
  private final Set<String> paths = new TreeSet<>();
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
    progress.phase("planning");
    TaskState run = shared;
    JavaRDD<JournalJoin.Entry> entries =
        journal.entries(batch, adaptive).filter(JournalJoin.Entry::owner);
    int count = entries.getNumPartitions();
    JavaRDD<List<Task>> missing =
        ShuffleBuffers.exchange(
                entries.mapPartitionsToPair(each -> missing(run.local(), batch, each, count)),
                count)
            .mapPartitions(parcels -> List.of(sorted(parcels)).iterator());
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
            .mapPartitions(unit -> List.of(compute(run.local(), sorted(unit), done)).iterator());
    for (byte[] report : new BatchedCollect(spark).collect(reports, 0)) {
      Decoder in = new Decoder(report);
      computed += in.count();
      modelSeconds += in.count() / 1e9;
      paths.add(in.text());
      units++;
    }
    cores = cores();
    return true;
  }

  /** Neighbours stay together, since they fill a vector well; so do tasks that share a solution. */
  private static Iterator<Tuple2<Integer, byte[]>> missing(
      TaskState.Local run, Batch batch, Iterator<JournalJoin.Entry> entries, int count) {
    ShuffleBuffers parcels = new ShuffleBuffers();
    entries.forEachRemaining(
        entry -> {
          int[] ranks = batch.ranks(run.sweep(), entry.index());
          for (Task task :
              run.scheduler()
                  .state(ranks, run.sweep().points().at(ranks), entry.segments())
                  .missing()) {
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

  private static byte[] compute(TaskState.Local run, List<Task> tasks, DoubleAccumulator done)
      throws IOException {
    long nanos;
    try (Journal.Writer chunk =
        new Journal.Writer(
            run.journal(), run.folder().attempt(), TaskContext.get().taskAttemptId())) {
      Runner runner = new Runner(run.sweep(), chunk);
      runner.run(tasks);
      nanos = runner.methodNanos();
    }
    done.add(WorkUnits.cost(tasks));
    return new Encoder()
        .count(tasks.stream().mapToLong(task -> task.to() - task.from()).sum())
        .count(nanos)
        .text(VectorPath.name())
        .toBytes();
  }
}
