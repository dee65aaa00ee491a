package org.qsweep.internal.engine.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.model.Tally;

/**
 * Fills a {@link Sketch}, and counts exactly how many observations lie at or below each of some
 * cuts, at the end of each batch. This is the hottest scalar loop, so one load and one store do
 * both: a bucket's cell holds, from the top, the place of the cut inside the bucket (19 bits), the
 * count of values (22 bits), and the count of those above the cut (22 bits). Cuts thus have 25 bits
 * of mantissa. If two cuts share a bucket, a binary search counts instead.
 */
public final class SketchTally implements Tally {
  private static final int FIELD = 22;
  private static final long FIELD_MASK = (1L << FIELD) - 1;
  private static final long ONE = 1L << FIELD;
  private static final int CUT_SHIFT = 27;
  private static final long PLACE_MASK = (1L << Sketch.SHIFT) - (1L << CUT_SHIFT);
  private static final int PLACE_SHIFT = 17;
  private static final long NO_CUT = PLACE_MASK << PLACE_SHIFT;
  private static final int SLACK = 8 * 64;

  private final long[] cuts;
  private final long @Nullable [] searched;
  private final long batchSize;
  private final long[][] batchEnds;
  private final long[] flushedBelow;
  private final RepeatCounter repeats = new RepeatCounter();
  private @Nullable Sketch flushed;

  private long[] cells = new long[0];
  private int base;
  private long minBits = Long.MAX_VALUE;
  private long maxBits = 0;
  private long zeros;
  private long count;
  private long nextStop;

  /** A tally without cuts. */
  public SketchTally() {
    this(new double[0], 0, 0);
  }

  /** A tally with ascending cuts above 0, whose first observations form batches of equal size. */
  public SketchTally(double[] cuts, int batches, long batchSize) {
    this.cuts = new long[cuts.length];
    boolean crowded = false;
    for (int k = 0; k < cuts.length; k++) {
      this.cuts[k] = Double.doubleToRawLongBits(cuts[k]) | ((1L << CUT_SHIFT) - 1);
      crowded |= k > 0 && bucket(this.cuts[k]) == bucket(this.cuts[k - 1]);
    }
    this.searched = crowded ? new long[cuts.length + 1] : null;
    this.batchSize = batchSize;
    this.batchEnds = new long[batches][];
    this.flushedBelow = new long[cuts.length];
    planStop();
  }

  @Override
  public void add(double value) {
    repeats.add(value);
    addOne(value);
  }

  private void addOne(double value) {
    long bits = Double.doubleToRawLongBits(value);
    if (bits < minBits || bits > maxBits) {
      addOutside(value);
    } else {
      increment(cells, bucket(bits) - base, bits);
    }
    if (searched != null) {
      search(searched, value);
    }
    if (++count == nextStop) {
      stop();
    }
  }

  @Override
  public void addAll(double[] values, int from, int stride, int n) {
    repeats.addAll(values, from, stride, n);
    int done = 0;
    while (done < n) {
      int room = searched != null ? 0 : (int) Math.min(n - done, nextStop - count - 1);
      int added = addInside(values, from + done * stride, stride, room);
      count += added;
      done += added;
      if (done < n) {
        addOne(values[from + done++ * stride]);
      }
    }
  }

  @Override
  public void addZeros(int n) {
    if (searched == null && n < nextStop - count) {
      zeros += n;
      count += n;
    } else {
      Tally.super.addZeros(n);
    }
  }

  /** Adds values until one lies outside the range seen so far, and returns how many. */
  private int addInside(double[] values, int from, int stride, int n) {
    long[] table = cells;
    int first = base;
    long low = minBits;
    long high = maxBits;
    for (int j = 0, at = from; j < n; j++, at += stride) {
      long bits = Double.doubleToRawLongBits(values[at]);
      if (bits < low || bits > high) {
        return j;
      }
      increment(table, bucket(bits) - first, bits);
    }
    return n;
  }

  private static void increment(long[] table, int i, long bits) {
    long cell = table[i];
    table[i] = cell + ONE + ((cell - ((bits & PLACE_MASK) << PLACE_SHIFT)) >>> 63);
  }

  private void addOutside(double value) {
    if (value == 0) {
      zeros++;
      return;
    }
    if (!(value > 0 && value <= Double.MAX_VALUE)) {
      throw new ArithmeticException("an observation is " + Numbers.rounded(value, 6));
    }
    long bits = Double.doubleToRawLongBits(value);
    minBits = Math.min(minBits, bits);
    maxBits = Math.max(maxBits, bits);
    int bucket = bucket(bits);
    if (bucket < base || bucket >= base + cells.length) {
      widen(Math.max(0, bucket(minBits) - 2 * SLACK), bucket(maxBits) + SLACK);
    }
    increment(cells, bucket - base, bits);
  }

  private void widen(int low, int high) {
    long[] wider = new long[high - low];
    Arrays.fill(wider, NO_CUT);
    for (long cut : cuts) {
      if (bucket(cut) >= low && bucket(cut) < high) {
        wider[bucket(cut) - low] = (cut & PLACE_MASK) << PLACE_SHIFT;
      }
    }
    if (cells.length > 0) {
      System.arraycopy(cells, 0, wider, base - low, cells.length);
    }
    cells = wider;
    base = low;
  }

  private void search(long[] bins, double value) {
    long bits = Double.doubleToRawLongBits(value + 0.0);
    int low = 0;
    int high = cuts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (bits > cuts[middle]) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    bins[low]++;
  }

  /** Ends a batch, or empties the cells before their fields can overflow. */
  private void stop() {
    if (inBatches(count - 1) && count % batchSize == 0) {
      batchEnds[(int) (count / batchSize) - 1] = below();
    }
    if (count % FIELD_MASK == 0) {
      System.arraycopy(below(), 0, flushedBelow, 0, cuts.length);
      flushed = histogram();
      zeros = 0;
      for (int i = 0; i < cells.length; i++) {
        cells[i] &= NO_CUT;
      }
    }
    planStop();
  }

  private void planStop() {
    nextStop = (count / FIELD_MASK + 1) * FIELD_MASK;
    if (inBatches(count)) {
      nextStop = Math.min(nextStop, (count / batchSize + 1) * batchSize);
    }
  }

  private boolean inBatches(long observation) {
    return observation < batchEnds.length * batchSize;
  }

  private static int bucket(long bits) {
    return (int) (bits >>> Sketch.SHIFT);
  }

  /** The number of observations. */
  public long count() {
    return count;
  }

  /** For each cut, the number of observations at or below it. */
  public long[] below() {
    long[] below = new long[cuts.length];
    long sum = 0;
    int next = 0;
    for (int k = 0; k < cuts.length; k++) {
      if (searched != null) {
        sum += searched[k];
        below[k] = sum;
        continue;
      }
      int at = bucket(cuts[k]) - base;
      int end = Math.min(at + 1, cells.length);
      // Only the count field is read from the sum; the field below it cannot carry into it.
      for (; next < end; next++) {
        sum += cells[next];
      }
      long above = at >= 0 && at < cells.length ? cells[at] & FIELD_MASK : 0;
      below[k] = flushedBelow[k] + zeros + ((sum >>> FIELD) & FIELD_MASK) - above;
    }
    return below;
  }

  /** What {@link #below} was at the end of each finished batch. */
  public List<long[]> batchEnds() {
    return Stream.of(batchEnds).filter(Objects::nonNull).toList();
  }

  /** The distribution of all observations. */
  public Sketch sketch() {
    // The least and greatest value say all about a constant.
    return minBits == maxBits ? histogram() : repeats.mark(histogram());
  }

  private Sketch histogram() {
    boolean empty = maxBits == 0;
    int first = empty ? 0 : bucket(minBits);
    long[] counts = new long[empty ? 0 : bucket(maxBits) - first + 1];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = (cells[first - base + i] >>> FIELD) & FIELD_MASK;
    }
    double min = empty ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(minBits);
    Sketch recent =
        new Sketch(
            false,
            first,
            counts,
            zeros,
            min,
            Double.longBitsToDouble(maxBits),
            RepeatedValues.NONE);
    return flushed == null ? recent : flushed.plus(recent);
  }
}
