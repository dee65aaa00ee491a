package org.qsweep.internal.run.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.qsweep.internal.engine.sweep.Sweep;

/**
 * A run of consecutive points: those of the grid, which follow from their index, then those that
 * refinement and verification added.
 *
 * @param to the first index that is not part of it
 * @param added for each round of those, the ranks of its points, end to end
 */
record Batch(long from, long to, List<Broadcast<int[]>> added) implements Serializable {
  long size() {
    return to - from;
  }

  /** The batch of the points that the next round adds. */
  Batch next(JavaSparkContext spark, List<int[]> points) {
    List<Broadcast<int[]>> rounds = new ArrayList<>(added);
    rounds.add(spark.broadcast(points.stream().flatMapToInt(IntStream::of).toArray()));
    return new Batch(to, to + points.size(), rounds);
  }

  int[] ranks(Sweep sweep, long index) {
    int axes = sweep.grid().axes().size();
    long at = (index - sweep.grid().size()) * axes;
    if (index < sweep.grid().size()) {
      return sweep.grid().ranks(index);
    }
    for (int round = 0; ; round++) {
      int[] ranks = added.get(round).value();
      if (at < ranks.length) {
        return Arrays.copyOfRange(ranks, (int) at, (int) at + axes);
      }
      at -= ranks.length;
    }
  }

  /** Which of so many equal slices holds a point. */
  int sliceOf(long index, int slices) {
    return (int) ((index - from) * slices / size());
  }

  /** The indices of a slice. */
  LongStream slice(int slice, int slices) {
    return LongStream.range(start(slice, slices), start(slice + 1, slices));
  }

  private long start(int slice, int slices) {
    return from + (slice * size() + slices - 1) / slices;
  }

  /** The numbers of so many slices, each in a partition of its own. */
  static JavaRDD<Integer> slices(JavaSparkContext spark, int count) {
    return spark.parallelize(IntStream.range(0, count).boxed().toList(), count);
  }
}
