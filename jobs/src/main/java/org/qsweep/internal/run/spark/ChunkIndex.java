package org.qsweep.internal.run.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;
import org.qsweep.internal.run.store.Journal;

/**
 * Tells which chunks hold work for a round of refinement, so that a round does not read the whole
 * journal. The executors read each chunk once for it, and keep eight bytes of each point's id.
 */
final class ChunkIndex implements AutoCloseable {
  private final JavaSparkContext spark;
  private final TaskState shared;
  private final Set<Journal.Chunk> indexed = new HashSet<>();

  /** Each has the names of some chunks, with their ids. */
  private final List<JavaRDD<byte[]>> parts = new ArrayList<>();

  private @Nullable Batch lastBatch;
  private @Nullable Broadcast<long[]> lastIds;

  ChunkIndex(JavaSparkContext spark, TaskState shared) {
    this.spark = spark;
    this.shared = shared;
  }

  /** Those of the listed chunks that have work for a point of the batch. */
  List<Journal.Chunk> holding(Batch batch, List<Journal.Chunk> listed) {
    TaskState run = shared;
    List<Journal.Chunk> fresh = listed.stream().filter(indexed::add).toList();
    if (!fresh.isEmpty()) {
      parts.add(
          JournalJoin.spread(spark, fresh, Cores.expected(spark))
              .map(chunk -> describe(run.local(), chunk))
              .persist(StorageLevel.MEMORY_AND_DISK()));
    }
    Broadcast<long[]> ids = ids(batch);
    Set<String> names = new HashSet<>();
    parts.stream()
        .reduce(JavaRDD::union)
        .ifPresent(
            all -> names.addAll(all.map(entry -> nameIfHolding(entry, ids.value())).collect()));
    return listed.stream().filter(chunk -> names.contains(chunk.name())).toList();
  }

  /** The batch's ids, in ascending order. */
  private Broadcast<long[]> ids(Batch batch) {
    if (lastIds == null || !batch.equals(lastBatch)) {
      TaskState run = shared;
      int count = (int) (1 + batch.size() / JournalJoin.PARTITION_POINTS);
      JavaRDD<long[]> ids =
          Batch.slices(spark, count)
              .map(
                  slice -> {
                    Sweep sweep = run.local().sweep();
                    return batch
                        .slice(slice, count)
                        .map(index -> bits(sweep.points().id(batch.ranks(sweep, index))))
                        .toArray();
                  });
      lastBatch = batch;
      lastIds =
          spark.broadcast(
              new BatchedCollect(spark)
                  .collect(ids, 8.0 * batch.size()).stream()
                      .flatMapToLong(LongStream::of)
                      .sorted()
                      .toArray());
    }
    return lastIds;
  }

  /** If two ids share these bits, one chunk is read in vain. */
  private static long bits(String id) {
    return HexFormat.fromHexDigitsToLong(id, 0, 16);
  }

  private static byte[] describe(TaskState.Local run, Journal.Chunk chunk) throws IOException {
    Encoder out = new Encoder().text(chunk.name());
    Journal.read(
        run.journal(),
        List.of(chunk),
        run.folder().attempt(),
        segment -> out.bits(bits(segment.pointId())));
    return out.toBytes();
  }

  private static String nameIfHolding(byte[] entry, long[] ids) {
    Decoder in = new Decoder(entry);
    String name = in.text();
    while (in.hasMore()) {
      if (Arrays.binarySearch(ids, in.bits()) >= 0) {
        return name;
      }
    }
    return "";
  }

  @Override
  public void close() {
    if (!spark.sc().isStopped()) {
      parts.forEach(part -> part.unpersist(false));
    }
  }
}
