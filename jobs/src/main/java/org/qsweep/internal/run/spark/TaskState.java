package org.qsweep.internal.run.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.grid.Grid;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.ResultFolder;

/** What every task needs. It is broadcast once, and each JVM reads the spec once. */
final class TaskState implements Serializable {
  private static final AtomicReference<@Nullable Local> LAST = new AtomicReference<>();

  /** Fewer candidates than this are tested sooner than a job starts. */
  private static final long LEAST_SHARED = 100_000;

  /** The run, as one JVM holds it. */
  record Local(Sweep sweep, Scheduler scheduler, ResultFolder folder, Location journal) {}

  private final String attempt;
  private final String journal;
  private final Broadcast<byte[]> request;
  private final Broadcast<byte[]> hadoop;
  private @Nullable Broadcast<long[]> kept;

  /** The executors reach the store by the settings with which the driver did. */
  TaskState(
      JavaSparkContext spark,
      Request given,
      String attempt,
      Location journal,
      Configuration settings)
      throws IOException {
    this.attempt = attempt;
    this.journal = journal.url();
    this.request = spark.broadcast(given.toBytes());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    settings.write(new DataOutputStream(bytes));
    this.hadoop = spark.broadcast(bytes.toByteArray());
  }

  /**
   * Has the executors share out the test of a large grid's {@code where}, and tells all the result.
   */
  void thin(JavaSparkContext spark) throws IOException {
    Grid grid = local().sweep().grid();
    if (grid.isThinned() && grid.candidates() > LEAST_SHARED) {
      int parts =
          grid.canBeTestedInParts()
              ? (int) Math.min(4L * Cores.expected(spark), grid.candidates() / LEAST_SHARED)
              : 1;
      List<long[]> words =
          new BatchedCollect(spark)
              .collect(
                  Batch.slices(spark, parts).map(part -> local().sweep().grid().test(part, parts)),
                  grid.candidates() / 8.0);
      kept = spark.broadcast(words.stream().flatMapToLong(LongStream::of).toArray());
    }
  }

  Local local() throws IOException {
    synchronized (LAST) {
      Local local = LAST.get();
      if (local == null || !local.folder().attempt().equals(attempt)) {
        Configuration settings = new Configuration(false);
        settings.readFields(new DataInputStream(new ByteArrayInputStream(hadoop.value())));
        Request given = Request.fromBytes(request.value());
        Sweep sweep = Sweep.of(given.spec());
        local =
            new Local(
                sweep,
                new Scheduler(sweep),
                ResultFolder.at(given.out(), settings).during(attempt),
                Location.of(journal, settings));
        LAST.set(local);
      }
      if (kept != null) {
        local.sweep().grid().adopt(kept.value());
      }
      return local;
    }
  }
}
