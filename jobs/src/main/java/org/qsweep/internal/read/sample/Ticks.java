package org.qsweep.internal.read.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.qsweep.internal.read.cell.Unit;

/**
 * Timestamps as whole ticks since the first. A tick is as fine as their span allows, so 18 digits
 * of the span are exact: nanoseconds over a century, where a double's last bit is 200 of them.
 */
final class Ticks {
  /** The decimal places of a fraction. */
  static final int PLACES = 18;

  static final long[] TENS = LongStream.iterate(1, n -> 10 * n).limit(PLACES + 1).toArray();

  /** Whole parts are at most this, so that no difference overflows. */
  static final long MOST = 4_200_000_000_000_000_000L;

  private static final int BLOCK = 1 << 13;

  /** Small blocks take no more room than their numbers. */
  private final List<long[]> blocks = new ArrayList<>();

  private final boolean ofGaps;
  private int size;
  private long origin;
  private int places = PLACES;

  /** After {@link #times} of timestamps: the earliest, in seconds. */
  double earliest = Double.NaN;

  /** Of timestamps, whose gaps are wanted, or else of lengths of time, which count from 0. */
  Ticks(boolean ofGaps) {
    this.ofGaps = ofGaps;
  }

  /** Adds the timestamp whole + fraction / 10^18. */
  void add(long whole, long fraction) {
    origin = size == 0 && ofGaps ? whole : origin;
    int fitting = places;
    while (fitting > 0 && Math.abs(whole - origin) >= MOST / TENS[fitting]) {
      fitting--;
    }
    if (fitting < places) {
      long coarser = TENS[places - fitting];
      blocks.forEach(block -> Arrays.setAll(block, i -> Math.floorDiv(block[i], coarser)));
      places = fitting;
    }
    if (size % BLOCK == 0) {
      blocks.add(new long[BLOCK]);
    }
    blocks.get(size / BLOCK)[size++ % BLOCK] =
        (whole - origin) * TENS[places] + fraction / TENS[PLACES - places];
  }

  /** The gaps between the sorted timestamps, or the lengths, in seconds. It leaves none here. */
  double[] times(Unit unit) {
    long[] sorted = new long[size];
    Arrays.setAll(sorted, i -> blocks.get(i / BLOCK)[i % BLOCK]);
    blocks.clear();
    if (!ofGaps) {
      return LongStream.of(sorted).mapToDouble(ticks -> unit.seconds(ticks, places)).toArray();
    }
    Arrays.sort(sorted);
    earliest = unit.seconds(origin, 0) + unit.seconds(sorted[0], places);
    double[] gaps = new double[sorted.length - 1];
    Arrays.setAll(gaps, i -> unit.seconds(sorted[i + 1] - sorted[i], places));
    return gaps;
  }
}
