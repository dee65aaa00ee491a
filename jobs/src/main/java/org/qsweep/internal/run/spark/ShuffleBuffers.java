package org.qsweep.internal.run.spark;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;
import scala.Tuple2;

/**
 * Gathers small records into parcels of bytes, one for each partition that they go to. Spark then
 * shuffles a few large objects, not millions of small ones.
 */
final class ShuffleBuffers {
  /** With more partitions than this, {@link #exchange} goes in two steps. */
  private static final int MOST_DIRECT = 400;

  private final Map<Integer, Encoder> open = new HashMap<>();

  /** Where to write a record for a partition. */
  Encoder to(int partition) {
    return open.computeIfAbsent(partition, key -> new Encoder());
  }

  Iterator<Tuple2<Integer, byte[]>> done() {
    return open.entrySet().stream()
        .map(entry -> new Tuple2<>(entry.getKey(), entry.getValue().toBytes()))
        .iterator();
  }

  /** The parcels in their partitions. An Integer is its own hash code. */
  static JavaRDD<byte[]> deliver(JavaPairRDD<Integer, byte[]> parcels, int partitions) {
    return parcels.partitionBy(new HashPartitioner(partitions)).values();
  }

  /**
   * The same where every task has a parcel for every partition. P tasks would make P² tiny blocks,
   * so many partitions are reached by way of relays, as in a butterfly network. Each task then
   * writes √P blocks.
   */
  static JavaRDD<byte[]> exchange(JavaPairRDD<Integer, byte[]> parcels, int partitions) {
    return partitions <= MOST_DIRECT ? deliver(parcels, partitions) : relay(parcels, partitions);
  }

  static JavaRDD<byte[]> relay(JavaPairRDD<Integer, byte[]> parcels, int partitions) {
    int side = (int) Math.ceil(Math.sqrt(partitions));
    JavaPairRDD<Integer, byte[]> addressed =
        parcels.mapToPair(
            parcel ->
                new Tuple2<>(
                    TaskContext.getPartitionId() % side * side + parcel._1() / side,
                    new Encoder(parcel._2().length + 20)
                        .count(parcel._1())
                        .bytes(parcel._2())
                        .toBytes()));
    return deliver(
        deliver(addressed, side * side)
            .mapToPair(
                bytes -> {
                  Decoder in = new Decoder(bytes);
                  return new Tuple2<>(in.size(), in.bytes());
                }),
        partitions);
  }

  /** Has a reader take the records of some parcels, one in each call. */
  static void open(Iterator<byte[]> parcels, Consumer<Decoder> reader) {
    parcels.forEachRemaining(
        parcel -> {
          for (Decoder in = new Decoder(parcel); in.hasMore(); ) {
            reader.accept(in);
          }
        });
  }

  /** The partition, of so many, that a text belongs to. */
  static int partitionOf(String key, int partitions) {
    return Math.floorMod(key.hashCode(), partitions);
  }
}
