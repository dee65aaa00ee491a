package org.qsweep.internal.run.spark;

import java.io.Serializable;
import java.util.stream.LongStream;
import org.apache.spark.broadcast.Broadcast;
import org.qsweep.internal.engine.sweep.Sweep;

/**
 * A run of consecutive points: those of the grid, which follow from their index, then those that
 * refinement added.
 *
 * @param to the first index that is not part of it
 */
record Batch(long from, long to, Broadcast<int[][]> added) implements Serializable {
  long size() {
    return to - from;
  }

  int[] ranks(Sweep sweep, long index) {
    long coarse = sweep.grid().size();
    return index < coarse ? sweep.grid().ranks(index) : added.value()[(int) (index - coarse)];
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
}
