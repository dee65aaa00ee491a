package org.qsweep.internal.run.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.DoubleAccumulator;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableLayout;
import org.qsweep.internal.engine.verify.Verification;
import org.qsweep.internal.engine.work.Forecast;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.engine.work.Segment;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.RowBatches;
import org.qsweep.internal.run.store.TableWriter;
import scala.Tuple2;

/**
 * Turns the stored work of a batch into verdicts, or into staged tables with rows in the grid's
 * order. One stage makes the rows of each slice of the points, and the next writes each file once.
 */
final class TableAssembly {
  /** To keep all cores busy a slice may be small, but has about so many rows at least. */
  private static final double LEAST_SLICE_ROWS = 50_000;

  private final JavaSparkContext spark;
  private final TaskState shared;
  private final JournalJoin journal;
  private final Forecast forecast;
  private final Progress progress;

  /** The files of each table of points in their order, which may be none, and what they hold. */
  record Staged(Map<Table, List<Location>> files, Map<Table, Long> rows, PointCounts counts) {}

  TableAssembly(
      JavaSparkContext spark,
      TaskState shared,
      JournalJoin journal,
      Forecast forecast,
      Progress progress) {
    this.spark = spark;
    this.shared = shared;
    this.journal = journal;
    this.forecast = forecast;
    this.progress = progress;
  }

  /** Adds the points of a batch to a map, with their verdicts. */
  void judge(Batch batch, VerdictMap map) throws IOException {
    TaskState run = shared;
    Sweep sweep = run.local().sweep();
    int checks = sweep.checks().size();
    BatchedCollect collector = new BatchedCollect(spark);
    double bytes = (double) batch.size() * checks;
    JavaRDD<List<JournalJoin.Entry>> slices = slices(batch, collector.leastPartitions(bytes));
    DoubleAccumulator done = spark.sc().doubleAccumulator();
    progress.phase("judging", () -> done.value() / batch.size());
    long index = batch.from();
    for (byte[] codes :
        collector.collect(slices.map(slice -> codes(run.local(), batch, slice, done)), bytes)) {
      for (int at = 0; at < codes.length; at += checks) {
        map.add(batch.ranks(sweep, index++), codes, at);
      }
    }
  }

  /** Gives what verification needs to know of each point of a batch, in their order. */
  void report(Batch batch, Consumer<Decoder> sink) throws IOException {
    TaskState run = shared;
    BatchedCollect collector = new BatchedCollect(spark);
    double bytes = 10.0 * batch.size() * run.local().sweep().checks().size();
    progress.phase("judging");
    JavaRDD<byte[]> reports =
        slices(batch, collector.leastPartitions(bytes))
            .map(
                slice -> {
                  Encoder out = new Encoder();
                  for (JournalJoin.Entry entry : slice) {
                    Verification.report(outcome(run.local(), batch, entry), out);
                  }
                  return out.toBytes();
                });
    for (byte[] some : collector.collect(reports, bytes)) {
      for (Decoder in = new Decoder(some); in.hasMore(); ) {
        sink.accept(in);
      }
    }
  }

  /** Writes the tables of points into the staging folder. */
  Staged write(Batch batch) throws IOException {
    TaskState run = shared;
    JavaRDD<List<JournalJoin.Entry>> slices = slices(batch, 1);
    FilePlan plan =
        new FilePlan(
            spark,
            run.local().sweep(),
            table -> forecast.bytes(table) * batch.size() / forecast.points(),
            slices.getNumPartitions());
    DoubleAccumulator done = spark.sc().doubleAccumulator();
    // Making the rows takes about three quarters of the time.
    double making = 0.75 / batch.size();
    double writing = 0.25 / plan.numPartitions();
    progress.phase("writing tables", done::value);
    JavaRDD<byte[]> written =
        slices
            .flatMapToPair(
                slice -> {
                  List<Tuple2<Long, byte[]>> batches = rows(run.local(), batch, slice, plan);
                  done.add(making * slice.size());
                  return batches.iterator();
                })
            .repartitionAndSortWithinPartitions(plan)
            .values()
            .mapPartitions(
                batches -> {
                  byte[] result = write(run.local(), plan, batches);
                  done.add(writing);
                  return List.of(result).iterator();
                });
    Staged staged =
        new Staged(new EnumMap<>(Table.class), new EnumMap<>(Table.class), new PointCounts());
    List<byte[]> results = new BatchedCollect(spark).collect(written, 0);
    staged.counts().add(results.get(results.size() - 1));
    for (int task = 0; task < results.size() - 1; task++) {
      Table table = plan.tableOf(task).orElseThrow();
      List<Location> files = staged.files().computeIfAbsent(table, unseen -> new ArrayList<>());
      for (Decoder in = new Decoder(results.get(task)); in.hasMore(); ) {
        files.add(run.local().folder().staging().child(in.text()));
        staged.rows().merge(table, in.count(), Long::sum);
      }
    }
    return staged;
  }

  /** The points with their work, as one list in the grid's order for each partition. */
  private JavaRDD<List<JournalJoin.Entry>> slices(Batch batch, int least) throws IOException {
    JavaRDD<JournalJoin.Entry> entries = journal.entries(batch, true);
    double byCores = Math.min(Cores.expected(spark), journal.rows(batch) / LEAST_SLICE_ROWS);
    int count =
        (int)
            Math.min(
                (double) batch.size(),
                Math.max(Math.max(least, entries.getNumPartitions()), byCores));
    JavaPairRDD<Integer, byte[]> parcels =
        entries.mapPartitionsToPair(
            some -> {
              ShuffleBuffers sliced = new ShuffleBuffers();
              some.forEachRemaining(
                  entry -> entry.writeTo(sliced.to(batch.sliceOf(entry.index(), count))));
              return sliced.done();
            });
    return ShuffleBuffers.exchange(parcels, count)
        .mapPartitions(
            own -> {
              List<JournalJoin.Entry> slice = new ArrayList<>();
              ShuffleBuffers.open(own, in -> slice.add(JournalJoin.Entry.readFrom(in)));
              slice.sort(Comparator.comparingLong(JournalJoin.Entry::index));
              return List.of(slice).iterator();
            });
  }

  /** For each point, the {@link VerdictMap} code of each check. */
  private static byte[] codes(
      TaskState.Local run, Batch batch, List<JournalJoin.Entry> slice, DoubleAccumulator done)
      throws IOException {
    int checks = run.sweep().checks().size();
    byte[] codes = new byte[Math.multiplyExact(slice.size(), checks)];
    for (int i = 0; i < slice.size(); i++) {
      int first = i * checks;
      outcome(run, batch, slice.get(i))
          .verdicts()
          .forEach(
              (check, verdict) ->
                  codes[first + check] =
                      switch (verdict.answer()) {
                        case VALID -> VerdictMap.VALID;
                        case INVALID -> VerdictMap.INVALID;
                        case UNDECIDED -> VerdictMap.UNDECIDED;
                      });
    }
    done.add(slice.size());
    return codes;
  }

  /** The rows of a slice, as batches under their keys, and its counts. */
  private static List<Tuple2<Long, byte[]>> rows(
      TaskState.Local run, Batch batch, List<JournalJoin.Entry> slice, FilePlan plan)
      throws IOException {
    record Output(Table table, TableLayout layout, RowBatches batches) {}
    int number = TaskContext.getPartitionId();
    List<Tuple2<Long, byte[]>> made = new ArrayList<>();
    List<Output> outputs = new ArrayList<>();
    for (Table table : run.sweep().tables().stream().filter(Table::isOfPoints).toList()) {
      TableLayout layout = new TableLayout(run.sweep(), table);
      outputs.add(
          new Output(
              table,
              layout,
              new RowBatches(
                  layout,
                  bytes -> made.add(new Tuple2<>(plan.key(table, number, made.size()), bytes)))));
    }
    PointCounts counts = new PointCounts();
    for (JournalJoin.Entry entry : slice) {
      PointOutcome outcome = outcome(run, batch, entry);
      counts.add(outcome, entry.owner());
      for (Output output : outputs) {
        output.batches().share(output.layout().sharedCells(outcome.point()));
        outcome.rows(output.table(), row -> output.batches().add(row.cells()));
      }
    }
    outputs.forEach(output -> output.batches().flush());
    made.add(new Tuple2<>(plan.keyOfCounts(number), counts.toBytes()));
    return made;
  }

  /** Does one task of the plan, and returns the name and the rows of each file, or the counts. */
  private static byte[] write(TaskState.Local run, FilePlan plan, Iterator<byte[]> batches)
      throws IOException {
    Table table = plan.tableOf(TaskContext.getPartitionId()).orElse(null);
    if (table == null) {
      PointCounts counts = new PointCounts();
      batches.forEachRemaining(counts::add);
      return counts.toBytes();
    }
    Encoder files = new Encoder();
    for (int number = 0; batches.hasNext(); number++) {
      String name = table.folder() + "-" + TaskContext.get().taskAttemptId() + "-" + number;
      try (TableWriter writer =
          new TableWriter(
              run.folder().staging().child(name),
              new TableLayout(run.sweep(), table).columns(),
              Manifest.resolved(run.sweep()))) {
        do {
          writer.write(batches.next());
        } while (batches.hasNext() && writer.bytes() < plan.largestFile());
        files.text(name).count(writer.rows());
      }
    }
    return files.toBytes();
  }

  private static PointOutcome outcome(TaskState.Local run, Batch batch, JournalJoin.Entry entry)
      throws IOException {
    int[] ranks = batch.ranks(run.sweep(), entry.index());
    Point point = run.sweep().points().at(ranks);
    List<Segment> segments = entry.segments();
    Scheduler.State state = run.scheduler().state(ranks, point, segments);
    if (!state.missing().isEmpty()) {
      throw new IOException(
          "work that was stored in "
              + run.journal()
              + " is not there; the folder must be shared by the driver and all executors");
    }
    return run.scheduler().outcome(point, segments, state.replications());
  }
}
