package org.qsweep.internal.engine.statistics;

import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.FastMath;

/**
 * Counts the observations that repeat, in bounded memory. In its hash table a value seen twice
 * keeps its slot, and one seen once gives way to the next that comes. So a count may lack the first
 * few of a value, and a continuous part of the distribution does not crowd the atoms out.
 */
final class RepeatCounter {
  /** Values that differ only in so many last bits, or by 1e-11, are one: sums of decimals do. */
  private static final int ROUNDING_BITS = 16;

  private static final int DIGITS = 12;

  /** A distribution with no repeat among so many values above 0 is taken as continuous. */
  private static final int TRIAL = 1024;

  private static final int MOST_REPEATED = 8192;
  private static final int SLOTS_EACH = 4;

  /** The bits of each slot's first value, then its count. */
  private long[] slots = new long[2 * TRIAL];

  private int repeated;
  private long seen;

  /** Whether further values are worth adding. */
  boolean isWatching() {
    return repeated > 0 || seen < TRIAL;
  }

  void addAll(double[] values, int from, int stride, int n) {
    for (int j = 0; j < n && isWatching(); j++) {
      add(values[from + j * stride]);
    }
  }

  void add(double value) {
    if (!(value > 0 && isWatching())) {
      return;
    }
    seen++;
    long bits = Double.doubleToRawLongBits(value);
    int at = find(bits);
    if (!same(slots[at], bits)) {
      slots[at] = bits;
      slots[at + 1] = 1;
    } else if (slots[at + 1] > 1) {
      slots[at + 1]++;
    } else if (repeated < MOST_REPEATED) {
      slots[at + 1]++;
      if (++repeated * SLOTS_EACH > slots.length / 2) {
        grow();
      }
    }
  }

  private int find(long bits) {
    int mask = slots.length - 2;
    int at = (int) (((bits >>> ROUNDING_BITS) * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    while (slots[at + 1] > 1 && !same(slots[at], bits)) {
      at = (at + 2) & mask;
    }
    return at;
  }

  private static boolean same(long first, long second) {
    return (first ^ second) >>> ROUNDING_BITS == 0;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      int at = find(old[from]);
      if (old[from + 1] > slots[at + 1]) {
        slots[at] = old[from];
        slots[at + 1] = old[from + 1];
      }
    }
  }

  /** A sketch of the same observations, with those that repeated as its atoms. */
  Sketch mark(Sketch all) {
    if (repeated == 0) {
      return all;
    }
    SortedMap<Double, Long> observed = new TreeMap<>();
    SortedMap<Double, Long> rounded = new TreeMap<>();
    for (int at = 0; at < slots.length; at += 2) {
      if (slots[at + 1] > 1) {
        double value = Double.longBitsToDouble(slots[at]);
        observed.put(value, slots[at + 1]);
        rounded.merge(decimal(value), slots[at + 1], Long::sum);
      }
    }
    return all.replacing(RepeatedValues.of(observed), RepeatedValues.of(rounded));
  }

  /** Undoes the rounding of sums, so that 0.099 + 0.014 is 0.113 in every replication. */
  private static double decimal(double value) {
    int places = DIGITS - 1 - (int) Math.floor(FastMath.log10(value));
    double scale = FastMath.pow(10.0, Math.min(300, Math.abs(places)));
    double near = places >= 0 ? Math.rint(value * scale) / scale : Math.rint(value / scale) * scale;
    return near > 0 && near <= Double.MAX_VALUE ? near : value;
  }
}
