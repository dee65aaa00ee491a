package org.qsweep.internal.run.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.TableReader;
import org.qsweep.internal.run.store.TableWriter;

/**
 * Joins neighbouring staged files of a table. Memory and cores decide how much a task writes, which
 * can be very little; readers want a few large files.
 */
final class Compaction {
  /** The Spark setting of the size up to which files are joined. */
  static final String FILE_SIZE = "spark.qsweep.fileSize";

  /**
   * Warehouses want row groups of 16 MB or more. Joining writes rows anew, so it stops soon after.
   */
  private static final long ENOUGH = 20 << 20;

  private Compaction() {}

  /** The files that hold the same rows in the same order. */
  static Map<Table, List<Location>> run(
      JavaSparkContext spark, TaskState shared, Map<Table, List<Location>> staged)
      throws IOException {
    long most = spark.getConf().getSizeAsBytes(FILE_SIZE, "128m");
    Location staging = shared.local().folder().staging();
    Map<String, Long> sizes = new HashMap<>();
    for (FileStatus file : staging.list()) {
      sizes.put(file.getPath().getName(), file.getLen());
    }
    Map<Table, List<String[]>> groups = new EnumMap<>(Table.class);
    staged.forEach((table, files) -> groups.put(table, group(files, sizes, most)));
    List<String[]> several =
        groups.values().stream().flatMap(List::stream).filter(names -> names.length > 1).toList();
    if (several.isEmpty()) {
      return staged;
    }
    Iterator<String> joined =
        spark
            .parallelize(several, several.size())
            .map(names -> join(shared.local(), names))
            .collect()
            .iterator();
    Map<Table, List<Location>> files = new EnumMap<>(Table.class);
    for (Map.Entry<Table, List<String[]>> table : groups.entrySet()) {
      List<Location> own = new ArrayList<>();
      for (String[] names : table.getValue()) {
        own.add(staging.child(names.length > 1 ? joined.next() : names[0]));
      }
      files.put(table.getKey(), own);
    }
    return files;
  }

  private static List<String[]> group(List<Location> files, Map<String, Long> sizes, long most) {
    List<List<String>> groups = new ArrayList<>();
    long filled = 0;
    for (Location file : files) {
      long size = sizes.getOrDefault(file.name(), 0L);
      if (groups.isEmpty() || filled >= ENOUGH || filled + size > most) {
        groups.add(new ArrayList<>());
        filled = 0;
      }
      groups.get(groups.size() - 1).add(file.name());
      filled += size;
    }
    return groups.stream().map(names -> names.toArray(String[]::new)).toList();
  }

  /** The sources stay, since the task may run again. */
  private static String join(TaskState.Local run, String[] names) throws IOException {
    Location staging = run.folder().staging();
    Location target = staging.child(names[0] + "-" + TaskContext.get().taskAttemptId());
    TableWriter.copy(new TableReader(Stream.of(names).map(staging::child).toList()), target);
    return target.name();
  }
}
