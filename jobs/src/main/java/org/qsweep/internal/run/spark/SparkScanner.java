package org.qsweep.internal.run.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.qsweep.internal.engine.work.Task;
import org.qsweep.internal.present.answer.FileScanner;
import org.qsweep.internal.run.store.Location;

/** Has the executors sum up a table's files, so that the driver only merges what they found. */
final class SparkScanner implements FileScanner {
  /** One file with fewer rows than this is read sooner than a job starts. */
  private static final long LEAST_ROWS = 200_000;

  /** What a scan gives for a row, at most. */
  private static final double ROW_BYTES = 24;

  private final JavaSparkContext spark;
  private final TaskState shared;

  SparkScanner(JavaSparkContext spark, TaskState shared) {
    this.spark = spark;
    this.shared = shared;
  }

  @Override
  public <T> void scan(List<Location> files, long rows, Task<T> task, Consumer<T> merge)
      throws IOException {
    if (files.size() == 1 && rows < LEAST_ROWS) {
      LOCAL.scan(files, rows, task, merge);
      return;
    }
    TaskState run = shared;
    Broadcast<byte[]> sent = spark.broadcast(toBytes(task));
    JavaRDD<byte[]> results =
        spark
            .parallelize(
                files.stream().map(file -> file.path().toUri().toString()).toList(), files.size())
            .map(
                uri -> {
                  Location file =
                      new Location(run.local().folder().root().system(), new Path(new URI(uri)));
                  return toBytes(SparkScanner.<Task<T>>fromBytes(sent.value()).of(file));
                });
    new BatchedCollect(spark)
        .forEach(results, rows * ROW_BYTES, bytes -> merge.accept(fromBytes(bytes)));
    sent.unpersist();
  }

  /** By Java's serialization whatever Spark's is, since Kryo cannot write a record. */
  private static byte[] toBytes(Object item) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(item);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // This run wrote the bytes.
  private static <T> T fromBytes(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
