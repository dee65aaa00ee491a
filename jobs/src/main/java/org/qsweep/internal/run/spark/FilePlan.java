package org.qsweep.internal.run.spark;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.sweep.Table;

/**
 * Says which task writes which rows. Memory and cores decide how many points a slice has, which can
 * be very few, while readers want a few large files. So each table has its own writing tasks, and
 * each of those gets the rows of some neighbouring slices. The last task gets the {@link
 * PointCounts}.
 *
 * <p>A key of the shuffle holds the task, the slice and a batch's number, and sorts in that order.
 */
final class FilePlan extends Partitioner {
  /** The Spark setting of the size that a file should have. */
  static final String FILE_SIZE = "spark.qsweep.fileSize";

  private static final int SLICE_BITS = 22;
  private static final int BATCH_BITS = 19;

  private final int slices;
  private final long fileSize;

  /** The table of each writing task. */
  private final List<Table> tables = new ArrayList<>();

  private final Map<Table, Integer> firstTasks = new HashMap<>();
  private final Map<Table, Integer> taskCounts = new HashMap<>();

  FilePlan(JavaSparkContext spark, Sweep sweep, ToDoubleFunction<Table> bytes, int slices) {
    this.slices = slices;
    fileSize = spark.getConf().getSizeAsBytes(FILE_SIZE, "64m");
    for (Table table : sweep.tables().stream().filter(Table::isOfPoints).toList()) {
      int count =
          (int) Math.max(1, Math.min(slices, Math.rint(bytes.applyAsDouble(table) / fileSize)));
      firstTasks.put(table, tables.size());
      taskCounts.put(table, count);
      tables.addAll(Collections.nCopies(count, table));
    }
  }

  /** The key of a batch of a table's rows. */
  long key(Table table, int slice, int batch) {
    return key(
        requireNonNull(firstTasks.get(table))
            + (long) slice * requireNonNull(taskCounts.get(table)) / slices,
        slice,
        batch);
  }

  private static long key(long task, int slice, int batch) {
    return (((task << SLICE_BITS) + slice) << BATCH_BITS) + batch;
  }

  long keyOfCounts(int slice) {
    return key(tables.size(), slice, 0);
  }

  /** The table that a task writes; none for the last. */
  Optional<Table> tableOf(int task) {
    return task < tables.size() ? Optional.of(tables.get(task)) : Optional.empty();
  }

  /** The size at which a task starts another file, because the forecast was too low. */
  long largestFile() {
    return 2 * fileSize;
  }

  @Override
  public int numPartitions() {
    return tables.size() + 1;
  }

  @Override
  public int getPartition(Object key) {
    return (int) ((Long) key >>> (SLICE_BITS + BATCH_BITS));
  }
}
