package org.qsweep.internal.foundation.sample;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Times in ascending order, with their sums. */
public final class SortedTimes {
  private final double[] sorted;
  private final double mean;
  private final double variance;
  private final Map<Integer, Double> moments = new ConcurrentHashMap<>();
  private volatile double @Nullable [] tails;

  SortedTimes(double[] times) {
    // The mean of equal times can round away from them, and leave a variance above 0.
    sorted = times[0] == times[times.length - 1] ? new double[] {times[0]} : times;
    double sum = 0;
    for (int i = sorted.length - 1; i >= 0; i--) {
      sum += sorted[i];
    }
    mean = sum / sorted.length;
    double squares = 0;
    for (double time : sorted) {
      squares += (time - mean) * (time - mean);
    }
    variance = squares / sorted.length;
  }

  /** The times; only one if they are all equal. */
  public double[] sorted() {
    return sorted;
  }

  public double mean() {
    return mean;
  }

  /** The mean squared deviation. */
  public double variance() {
    return variance;
  }

  /** The mean of a power of the times. */
  public double moment(int order) {
    return moments.computeIfAbsent(
        order,
        key -> {
          double sum = 0;
          for (double time : sorted) {
            sum += FastMath.pow(time, order);
          }
          return sum / sorted.length;
        });
  }

  /** The least time that has a share {@code p} of them at or below it. */
  public double quantile(double p) {
    return sorted[Math.max(0, (int) Math.ceil(p * sorted.length * (1 - 1e-15)) - 1)];
  }

  /** The sum of the times from an index on. */
  public double tail(int from) {
    double[] sums = tails;
    if (sums == null) {
      sums = new double[sorted.length + 1];
      for (int i = sorted.length - 1; i >= 0; i--) {
        sums[i] = sums[i + 1] + sorted[i];
      }
      tails = sums;
    }
    return sums[from];
  }
}
