package org.qsweep.internal.engine.statistics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.Well512a;
import org.apache.commons.math3.util.KthSelector;
import org.apache.commons.math3.util.RandomPivotingStrategy;

/**
 * Numbers whose mean, and the percentiles of whose sizes, are wanted. The samples of consecutive
 * parts of a table can be joined, and give the same bits wherever the table was cut.
 *
 * <p>The numbers themselves are kept up to a limit. Past it they are counted in 64 buckets to each
 * doubling of the size, and summed there in whole numbers, so that their order does not matter.
 */
final class MergeableSample implements Serializable {
  private static final int MANTISSA = 52;
  private static final int LOW_BITS = 26;

  /** Numbers whose sizes agree in the exponent and six bits of the mantissa. */
  private static final class Bucket implements Serializable {
    long count;
    double least = Double.POSITIVE_INFINITY;
    double most;

    /** The sums of the upper and the lower halves of the signed mantissas. */
    long high;

    long low;
  }

  private final long mostKept;
  private final Map<Integer, Bucket> buckets = new HashMap<>();

  /** Zeros, which exact references make common, take no space. */
  private double[] kept = new double[0];

  private int keptCount;
  private long zeros;
  private long count;

  MergeableSample(long mostKept) {
    this.mostKept = mostKept;
  }

  long count() {
    return count;
  }

  void add(double x) {
    count++;
    if (x == 0) {
      zeros++;
    } else if (buckets.isEmpty() && keptCount < mostKept) {
      kept = keptCount < kept.length ? kept : Arrays.copyOf(kept, 2 + keptCount * 3 / 2);
      kept[keptCount++] = x;
    } else {
      giveUpKept();
      addToBucket(x);
    }
  }

  private void giveUpKept() {
    for (; keptCount > 0; keptCount--) {
      addToBucket(kept[keptCount - 1]);
    }
  }

  private void addToBucket(double x) {
    double size = Math.abs(x);
    Bucket bucket = bucket((int) (Double.doubleToLongBits(size) >>> Sketch.SHIFT));
    bucket.count++;
    bucket.least = Math.min(bucket.least, size);
    bucket.most = Math.max(bucket.most, size);
    long mantissa = (long) Math.scalb(x, MANTISSA - Math.getExponent(size));
    bucket.high += mantissa >> LOW_BITS;
    bucket.low += mantissa & ((1L << LOW_BITS) - 1);
  }

  private Bucket bucket(int number) {
    return buckets.computeIfAbsent(number, unseen -> new Bucket());
  }

  /** Adds the numbers that follow these. */
  void addAll(MergeableSample next) {
    count += next.count - next.keptCount;
    zeros += next.zeros;
    if (!next.buckets.isEmpty()) {
      giveUpKept();
    }
    next.buckets.forEach(
        (number, other) -> {
          Bucket own = bucket(number);
          own.count += other.count;
          own.least = Math.min(own.least, other.least);
          own.most = Math.max(own.most, other.most);
          own.high += other.high;
          own.low += other.low;
        });
    for (int i = 0; i < next.keptCount; i++) {
      add(next.kept[i]);
    }
  }

  double mean() {
    double sum = 0;
    for (int i = 0; i < keptCount; i++) {
      sum += kept[i];
    }
    for (Bucket bucket : new TreeMap<>(buckets).values()) {
      sum +=
          Math.scalb(
              Math.scalb((double) bucket.high, LOW_BITS) + (double) bucket.low,
              Math.getExponent(bucket.most) - MANTISSA);
    }
    return sum / (double) count;
  }

  /**
   * Percentiles of the sizes, by a straight line between the two nearest, as in SQL's {@code
   * percentile_cont}.
   */
  double[] sizeQuantiles(double... levels) {
    double[] sizes = new double[keptCount];
    Arrays.setAll(sizes, i -> Math.abs(kept[i]));
    return DoubleStream.of(levels)
        .map(
            level -> {
              if (count == 0) {
                return Double.NaN;
              }
              double place = level * (double) (count - 1);
              double below = sizeAt((long) place, sizes);
              return below + (sizeAt((long) Math.ceil(place), sizes) - below) * (place % 1);
            })
        .toArray();
  }

  private double sizeAt(long place, double[] sizes) {
    long rest = place - zeros;
    if (rest < 0) {
      return 0;
    }
    for (Bucket bucket : new TreeMap<>(buckets).values()) {
      if (rest < bucket.count) {
        return bucket.least
            + (bucket.most - bucket.least) * (double) rest / (double) Math.max(1, bucket.count - 1);
      }
      rest -= bucket.count;
    }
    return new KthSelector(new RandomPivotingStrategy(new Well512a(0)))
        .select(sizes, null, (int) rest);
  }
}
