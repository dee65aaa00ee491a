package org.qsweep.internal.run.spark;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.HashPartitioner;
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
