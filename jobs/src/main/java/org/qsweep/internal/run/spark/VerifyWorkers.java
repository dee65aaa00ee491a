package org.qsweep.internal.run.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.verify.Climb;
import org.qsweep.internal.engine.verify.Space;
import org.qsweep.internal.engine.verify.Verification;
import org.qsweep.internal.foundation.codec.Decoder;

/** Computes the fresh points of {@code verify} on the executors, a batch for each round. */
final class VerifyWorkers implements Verification.Workers {
  private final JavaSparkContext spark;
  private final TaskState shared;
  private final Sweep sweep;
  private final Computation computation;
  private final TableAssembly assembly;
  private final Progress progress;
  private final Batch grid;
  private Batch last;

  /** The batch has all the points so far. */
  VerifyWorkers(
      JavaSparkContext spark,
      TaskState shared,
      Computation computation,
      TableAssembly assembly,
      Progress progress,
      Batch grid)
      throws IOException {
    this.spark = spark;
    this.shared = shared;
    this.sweep = shared.local().sweep();
    this.computation = computation;
    this.assembly = assembly;
    this.progress = progress;
    this.grid = grid;
    this.last = grid;
  }

  /** The sweep's points, with the fresh ones. */
  Batch all() {
    return new Batch(0, last.to(), last.added());
  }

  @Override
  public int points() {
    return Math.toIntExact(grid.size());
  }

  @Override
  public int[] ranks(int point) {
    return grid.ranks(sweep, point);
  }

  @Override
  public void report(Consumer<Decoder> sink) throws IOException {
    assembly.report(grid, sink);
  }

  @Override
  public void add(List<int[]> points, int round, Consumer<Decoder> sink) throws IOException {
    last = last.next(spark, points);
    computation.complete(last, "verifying, round " + round);
    assembly.report(last, sink);
  }

  @Override
  public List<Climb.Result> climb(Space space, List<Climb> climbs) {
    progress.phase("searching for the worst points");
    TaskState run = shared;
    // As bytes, since the user's serializer may be Kryo, which cannot write a record.
    List<byte[]> tasks = climbs.stream().map(VerifyWorkers::write).toList();
    return spark
        .parallelize(tasks, Math.min(tasks.size(), 8 * Cores.expected(spark)))
        .map(
            task ->
                write(
                    space.climb(
                        run.local().sweep(), run.local().scheduler(), read(task, Climb.class))))
        .collect()
        .stream()
        .map(bytes -> read(bytes, Climb.Result.class))
        .toList();
  }

  /** The stream looks for classes where its caller was loaded, so the caller must be ours. */
  private static <T> T read(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] write(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }
}
