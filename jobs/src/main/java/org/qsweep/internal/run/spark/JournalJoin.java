package org.qsweep.internal.run.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Forecast;
import org.qsweep.internal.engine.work.Segment;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;
import org.qsweep.internal.run.store.Journal;
import scala.Tuple2;

/**
 * Brings each point of a batch together with the work that is stored for it, by any earlier sweep
 * in the folder.
 */
final class JournalJoin {
  /**
   * A partition is held in memory, so it has at most so many points, bytes of chunks, and rows. The
   * rows tell what the chunks take once they are decompressed.
   */
  static final int PARTITION_POINTS = 100_000;

  private static final long PARTITION_BYTES = 24 << 20;
  private static final double PARTITION_ROWS = 2_000_000;

  /** Fewer chunks than these are not worth a task of their own. */
  private static final int LEAST_CHUNKS = 8;

  /**
   * A point and its stored work.
   *
   * @param owner whether the work is counted and computed for this point; of the points that share
   *     a system, the first owns it
   * @param stored its segments, each as {@link Encoder#bytes} wrote it
   */
  record Entry(long index, boolean owner, byte[] stored) {
    List<Segment> segments() {
      List<Segment> segments = new ArrayList<>();
      for (Decoder in = new Decoder(stored); in.hasMore(); ) {
        segments.add(Segment.fromBytes(in.bytes()));
      }
      return segments;
    }

    void writeTo(Encoder out) {
      out.count(index).count(owner ? 1 : 0).bytes(stored);
    }

    static Entry readFrom(Decoder in) {
      return new Entry(in.count(), in.count() == 1, in.bytes());
    }
  }

  /** What the points with one id share. */
  private static final class Work {
    long owner = Long.MAX_VALUE;
    final Encoder stored = new Encoder(0);
  }

  private final JavaSparkContext spark;
  private final TaskState shared;
  private final ChunkIndex index;
  private final Forecast forecast;

  JournalJoin(JavaSparkContext spark, TaskState shared, ChunkIndex index, Forecast forecast) {
    this.spark = spark;
    this.shared = shared;
    this.index = index;
    this.forecast = forecast;
  }

  /** The rows that a batch gives in all tables, about. */
  double rows(Batch batch) {
    return forecast.allRows() * batch.size() / forecast.points();
  }

  /**
   * Each point of a batch, in no order, as the journal stands now. Each partition fits in memory.
   */
  JavaRDD<Entry> entries(Batch batch, boolean withMeasurements) throws IOException {
    List<Journal.Chunk> listed = Journal.list(shared.local().journal());
    List<Journal.Chunk> chunks = batch.from() == 0 ? listed : index.holding(batch, listed);
    long bytes = chunks.stream().mapToLong(Journal.Chunk::length).sum();
    long byMemory =
        1
            + Math.max(
                Math.max(batch.size() / PARTITION_POINTS, bytes / PARTITION_BYTES),
                Math.min(batch.size(), (long) (rows(batch) / PARTITION_ROWS)));
    int count = (int) Math.max(byMemory, Math.min(Cores.expected(spark), 1 + batch.size() / 2000));
    TaskState run = shared;
    JavaRDD<Integer> slices = Batch.slices(spark, count);
    if (chunks.isEmpty() && !shared.local().sweep().points().mayShareIds()) {
      return slices.flatMap(
          slice ->
              batch
                  .slice(slice, count)
                  .mapToObj(point -> new Entry(point, true, new byte[0]))
                  .iterator());
    }
    JavaPairRDD<Integer, byte[]> points =
        slices.flatMapToPair(slice -> ids(run.local().sweep(), batch, slice, count));
    // Many small chunks are little to hold, but long to wait for.
    int readers = Math.max(count, Math.min(Cores.expected(spark), chunks.size() / LEAST_CHUNKS));
    JavaPairRDD<Integer, byte[]> stored =
        spread(spark, chunks, readers)
            .mapPartitionsToPair(some -> stored(run.local(), some, count, withMeasurements));
    return ShuffleBuffers.exchange(points, count)
        .zipPartitions(ShuffleBuffers.exchange(stored, count), JournalJoin::join);
  }

  /** Chunks, in at most so many partitions. */
  static JavaRDD<Journal.Chunk> spread(
      JavaSparkContext spark, List<Journal.Chunk> chunks, int partitions) {
    // As tuples, since the user's serializer may be Kryo, which cannot write a record.
    List<Tuple2<String, Long>> tuples = new ArrayList<>();
    chunks.forEach(each -> tuples.add(new Tuple2<>(each.name(), each.length())));
    // Neighbours by name are alike in size, and each partition should get its share of the large.
    Collections.shuffle(tuples, new Random(0));
    return spark
        .parallelize(tuples, Math.max(1, Math.min(chunks.size(), partitions)))
        .map(each -> new Journal.Chunk(each._1(), each._2()));
  }

  private static Iterator<Tuple2<Integer, byte[]>> ids(
      Sweep sweep, Batch batch, int slice, int count) {
    ShuffleBuffers parcels = new ShuffleBuffers();
    batch
        .slice(slice, count)
        .forEach(
            index -> {
              String id = sweep.points().id(batch.ranks(sweep, index));
              parcels.to(ShuffleBuffers.partitionOf(id, count)).text(id).count(index);
            });
    return parcels.done();
  }

  private static Iterator<Tuple2<Integer, byte[]>> stored(
      TaskState.Local run, Iterator<Journal.Chunk> chunks, int count, boolean withMeasurements)
      throws IOException {
    ShuffleBuffers parcels = new ShuffleBuffers();
    List<Journal.Chunk> own = new ArrayList<>();
    chunks.forEachRemaining(own::add);
    Journal.read(
        run.journal(),
        own,
        run.folder().attempt(),
        segment -> {
          byte[] record = (withMeasurements ? segment : segment.header()).toBytes();
          synchronized (parcels) {
            parcels.to(ShuffleBuffers.partitionOf(segment.pointId(), count)).bytes(record);
          }
        });
    return parcels.done();
  }

  private static Iterator<Entry> join(Iterator<byte[]> points, Iterator<byte[]> stored) {
    Map<String, Work> byId = new HashMap<>();
    List<Map.Entry<Long, Work>> all = new ArrayList<>();
    ShuffleBuffers.open(
        points,
        in -> {
          Work work = byId.computeIfAbsent(in.text(), id -> new Work());
          long index = in.count();
          work.owner = Math.min(work.owner, index);
          all.add(Map.entry(index, work));
        });
    ShuffleBuffers.open(
        stored,
        in -> {
          byte[] segment = in.bytes();
          Work work = byId.get(Segment.pointIdOf(segment));
          if (work != null) {
            work.stored.bytes(segment);
          }
        });
    return all.stream()
        .map(
            each ->
                new Entry(
                    each.getKey(),
                    each.getKey() == each.getValue().owner,
                    each.getValue().stored.toBytes()))
        .iterator();
  }
}
