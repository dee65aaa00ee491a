package org.qsweep.internal.run.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Segment;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;
import org.qsweep.internal.run.store.Journal;
import scala.Tuple2;

/**
 * Brings each point together with the work that is stored for it, by any earlier sweep in the
 * folder.
 */
final class JournalJoin {
  /** A partition is held in memory, so it has at most so many points, and bytes of stored work. */
  static final int PARTITION_POINTS = 100_000;

  static final long PARTITION_BYTES = 48 << 20;

  /** Fewer chunks than these are not worth a task of their own. */
  private static final int LEAST_CHUNKS = 8;

  /** A point and its stored work. */
  record Entry(long index, List<Segment> segments) {
    void writeTo(Encoder out) {
      out.count(index).count(segments.size());
      segments.forEach(segment -> out.bytes(segment.toBytes()));
    }

    static Entry readFrom(Decoder in) {
      long index = in.count();
      return new Entry(
          index, Stream.generate(() -> Segment.fromBytes(in.bytes())).limit(in.size()).toList());
    }
  }

  private final JavaSparkContext spark;
  private final TaskState shared;
  private final List<Journal.Chunk> chunks;
  private final long bytes;

  /** The ledger as the journal stands now. */
  JournalJoin(JavaSparkContext spark, TaskState shared) throws IOException {
    this.spark = spark;
    this.shared = shared;
    this.chunks = new ArrayList<>(Journal.list(shared.local().journal()));
    this.bytes = chunks.stream().mapToLong(Journal.Chunk::length).sum();
    // Neighbours by name are alike in size, and each partition should get its share of the large.
    Collections.shuffle(chunks, new Random(0));
  }

  /** The fewest partitions that hold a batch with its stored work. */
  int leastPartitions(Batch batch) {
    return (int) Math.max(batch.size() / PARTITION_POINTS, bytes / PARTITION_BYTES) + 1;
  }

  /** Each point of a batch, in no order. */
  JavaRDD<Entry> entries(Batch batch, boolean withMeasurements) {
    int count =
        Math.max(
            leastPartitions(batch), (int) Math.min(Cores.expected(spark), 1 + batch.size() / 2000));
    TaskState run = shared;
    JavaRDD<Integer> slices = spark.parallelize(IntStream.range(0, count).boxed().toList(), count);
    if (chunks.isEmpty()) {
      return slices.flatMap(
          slice ->
              batch.slice(slice, count).mapToObj(index -> new Entry(index, List.of())).iterator());
    }
    JavaPairRDD<Integer, byte[]> points =
        slices.flatMapToPair(slice -> ids(run.local().sweep(), batch, slice, count));
    // Many small chunks are little to hold, but long to wait for.
    int readers = Math.max(count, Math.min(Cores.expected(spark), chunks.size() / LEAST_CHUNKS));
    JavaPairRDD<Integer, byte[]> stored =
        spark
            // As tuples, since the user's serializer may be Kryo, which cannot write a record.
            .parallelize(
                chunks.stream().map(each -> new Tuple2<>(each.name(), each.length())).toList(),
                Math.min(chunks.size(), readers))
            .map(each -> new Journal.Chunk(each._1(), each._2()))
            .mapPartitionsToPair(some -> stored(run.local(), some, count, withMeasurements));
    return ShuffleBuffers.deliver(points, count)
        .zipPartitions(ShuffleBuffers.deliver(stored, count), JournalJoin::join);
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
    Map<String, List<Segment>> byId = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    ShuffleBuffers.open(
        points,
        in -> {
          List<Segment> segments = byId.computeIfAbsent(in.text(), id -> new ArrayList<>(2));
          entries.add(new Entry(in.count(), segments));
        });
    ShuffleBuffers.open(
        stored,
        in -> {
          Segment segment = Segment.fromBytes(in.bytes());
          List<Segment> segments = byId.get(segment.pointId());
          if (segments != null) {
            segments.add(segment);
          }
        });
    return entries.iterator();
  }
}
