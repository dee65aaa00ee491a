package org.qsweep.internal.run.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Collects results in as many jobs as {@code spark.driver.maxResultSize} and the heap ask for,
 * mostly one.
 */
final class BatchedCollect {
  /** What Spark adds to each task's result, at most. */
  private static final int OVERHEAD = 4096;

  private final double most;

  BatchedCollect(JavaSparkContext spark) {
    long limit = spark.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    most =
        Math.min(
            limit == 0 ? Double.POSITIVE_INFINITY : limit / 2.0,
            Runtime.getRuntime().maxMemory() / 4.0);
  }

  /** The fewest equal partitions in which so many bytes can come. */
  int leastPartitions(double bytes) {
    return (int) Math.ceil(bytes / most);
  }

  /** The items in their order; together they have about so many bytes, evenly spread. */
  <T> List<T> collect(JavaRDD<T> items, double bytes) {
    List<T> all = new ArrayList<>();
    forEach(items, bytes, all::add);
    return all;
  }

  /** The same, without holding more than one job's items. */
  <T> void forEach(JavaRDD<T> items, double bytes, Consumer<T> sink) {
    int count = items.getNumPartitions();
    int wave = (int) Math.max(1, Math.min(count, most / (bytes / count + OVERHEAD)));
    for (int from = 0; from < count; from += wave) {
      for (List<T> part :
          items.collectPartitions(IntStream.range(from, Math.min(count, from + wave)).toArray())) {
        part.forEach(sink);
      }
    }
  }
}
