package org.qsweep.internal.run.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.DoubleAccumulator;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.domain.VerdictMap;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verdict.Verdict;
import org.qsweep.internal.engine.work.Forecast;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.Manifest;
import org.qsweep.internal.run.store.ResultFolder;
import org.qsweep.internal.run.store.TableWriter;

/**
 * Turns the stored work of a batch into verdicts and staged tables, with rows in the grid's order.
 */
final class TableAssembly {
  /** The rows that the longest table gets from one task, about. */
  private static final double TASK_ROWS = 4_000_000;

  /** To keep all cores busy a task may write fewer, but not fewer than this. */
  private static final double LEAST_TASK_ROWS = 250_000;

  private static final int FORECAST_POINTS = 200;

  private final JavaSparkContext spark;
  private final TaskState shared;
  private final Progress progress;

  /** What one task made of a slice of the points. */
  static final class Part implements Serializable {
    /** The end of the names of its staged files. */
    String suffix = "";

    final Map<String, Long> rows = new HashMap<>();
    final Map<String, Long> statuses = new HashMap<>();

    /** The solutions and replications that its points rest on. */
    long work;

    String firstFailure = "";

    /** For each point, the {@link VerdictMap} code of each check; only if no table is written. */
    byte[] codes = new byte[0];

    long rows(Table table) {
      return rows.getOrDefault(table.folder(), 0L);
    }
  }

  TableAssembly(JavaSparkContext spark, TaskState shared, Progress progress) {
    this.spark = spark;
    this.shared = shared;
    this.progress = progress;
  }

  /** The parts in their order. Tables are staged only if {@code write} is set. */
  List<Part> run(Batch batch, boolean write) throws IOException {
    JournalJoin ledger = new JournalJoin(spark, shared);
    Sweep sweep = shared.local().sweep();
    double rows = Forecast.of(sweep, FORECAST_POINTS).rows() * batch.size() / sweep.grid().size();
    double byRows =
        Math.max(
            Math.ceil(rows / TASK_ROWS), Math.min(Cores.expected(spark), rows / LEAST_TASK_ROWS));
    BatchedCollect waves = new BatchedCollect(spark);
    double codes = write ? 0 : (double) batch.size() * sweep.checks().size();
    int least = Math.max(ledger.leastPartitions(batch), waves.leastPartitions(codes));
    int count = (int) Math.min((double) batch.size(), Math.max(least, byRows));
    TaskState run = shared;
    DoubleAccumulator done = spark.sc().doubleAccumulator();
    progress.phase(write ? "writing tables" : "judging", () -> done.value() / count);
    JavaPairRDD<Integer, byte[]> parcels =
        ledger
            .entries(batch, true)
            .mapPartitionsToPair(
                entries -> {
                  ShuffleBuffers sliced = new ShuffleBuffers();
                  entries.forEachRemaining(
                      entry -> entry.writeTo(sliced.to(batch.sliceOf(entry.index(), count))));
                  return sliced.done();
                });
    return waves.collect(
        ShuffleBuffers.deliver(parcels, count)
            .mapPartitions(
                slice -> {
                  Part part = assemble(run.local(), batch, slice, write);
                  done.add(1);
                  return List.of(part).iterator();
                }),
        codes);
  }

  /** Where a task stages its file of a table. */
  static Location staged(ResultFolder folder, Table table, String suffix) {
    return folder.staging().child(table.folder() + "-" + suffix);
  }

  private static Part assemble(
      TaskState.Local run, Batch batch, Iterator<byte[]> parcels, boolean write)
      throws IOException {
    List<JournalJoin.Entry> entries = new ArrayList<>();
    ShuffleBuffers.open(parcels, in -> entries.add(JournalJoin.Entry.readFrom(in)));
    entries.sort(Comparator.comparingLong(JournalJoin.Entry::index));
    Sweep sweep = run.sweep();
    Part part = new Part();
    part.suffix = Long.toString(TaskContext.get().taskAttemptId());
    part.codes = new byte[write ? 0 : Math.multiplyExact(entries.size(), sweep.checks().size())];
    Map<Table, TableWriter> writers = new EnumMap<>(Table.class);
    Closeable all = () -> close(writers, part);
    try (all) {
      for (Table table : write ? sweep.tables() : List.<Table>of()) {
        if (table.isOfPoints()) {
          writers.put(
              table,
              new TableWriter(
                  staged(run.folder(), table, part.suffix),
                  sweep.columns(table, List.of()),
                  Manifest.resolved(sweep)));
        }
      }
      for (int i = 0; i < entries.size(); i++) {
        add(outcome(run, batch, entries.get(i)), i, part, writers);
      }
    }
    return part;
  }

  private static void close(Map<Table, TableWriter> writers, Part part) throws IOException {
    for (Map.Entry<Table, TableWriter> entry : writers.entrySet()) {
      entry.getValue().close();
      part.rows.put(entry.getKey().folder(), entry.getValue().rows());
    }
  }

  private static PointOutcome outcome(TaskState.Local run, Batch batch, JournalJoin.Entry entry)
      throws IOException {
    int[] ranks = batch.ranks(run.sweep(), entry.index());
    Point point = run.sweep().points().at(ranks);
    Scheduler.State state = run.scheduler().state(ranks, point, entry.segments());
    if (!state.missing().isEmpty()) {
      throw new IOException(
          "work that was stored in "
              + run.journal()
              + " is not there; the folder must be shared by the driver and all executors");
    }
    return run.scheduler().outcome(point, entry.segments(), state.replications());
  }

  private static void add(
      PointOutcome outcome, int index, Part part, Map<Table, TableWriter> writers) {
    SortedMap<Integer, Verdict> verdicts = outcome.verdicts();
    int checks = outcome.sweep().checks().size();
    if (writers.isEmpty()) {
      verdicts.forEach(
          (check, verdict) ->
              part.codes[index * checks + check] =
                  switch (verdict.answer()) {
                    case VALID -> VerdictMap.VALID;
                    case INVALID -> VerdictMap.INVALID;
                    case UNDECIDED -> VerdictMap.UNDECIDED;
                  });
      return;
    }
    part.statuses.merge(outcome.status().word(), 1L, Long::sum);
    part.work +=
        outcome.findings().stream().mapToLong(each -> each.measurements().replications()).sum();
    if (outcome.status() == Point.Status.FAILED && part.firstFailure.isEmpty()) {
      part.firstFailure = outcome.message();
    }
    List<@Nullable Object> end = outcome.end();
    writers.forEach(
        (table, writer) -> {
          PointOutcome.RowSink sink = cells -> writer.write(outcome.point().cells(), cells, end);
          if (table == Table.VALIDITY) {
            outcome.validity(verdicts, sink);
          } else {
            outcome.rows(table, sink);
          }
        });
  }
}
