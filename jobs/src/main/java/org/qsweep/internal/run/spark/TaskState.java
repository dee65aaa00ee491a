package org.qsweep.internal.run.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.run.store.Location;
import org.qsweep.internal.run.store.ResultFolder;

/** What every task needs. It is broadcast once, and each JVM reads the spec once. */
final class TaskState implements Serializable {
  private static final AtomicReference<@Nullable Local> LAST = new AtomicReference<>();

  /** The run, as one JVM holds it. */
  record Local(Sweep sweep, Scheduler scheduler, ResultFolder folder, Location journal) {}

  private final String attempt;
  private final String journal;
  private final Broadcast<byte[]> request;
  private final Broadcast<byte[]> hadoop;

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
      return local;
    }
  }
}
