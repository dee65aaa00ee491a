package org.qsweep.internal.foundation.sample;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Times in ascending order, with their sums. Without weights, each time has the weight 1. */
public final class SortedTimes {
  private final double[] sorted;
  private final double @Nullable [] weights;

  /** For each index, the sum of the weights from it on. */
  private final double @Nullable [] masses;

  private final double mean;
  private final double variance;
  private final Map<Integer, Double> moments = new ConcurrentHashMap<>();
  private volatile double @Nullable [] tails;

  SortedTimes(double[] times, double @Nullable [] weights) {
    // The mean of equal times can round away from them, and leave a variance above 0.
    sorted = times[0] == times[times.length - 1] ? new double[] {times[0]} : times;
    this.weights = sorted.length == 1 ? null : weights;
    masses = this.weights == null ? null : sumsFrom(this::weight);
    double sum = 0;
    for (int i = sorted.length - 1; i >= 0; i--) {
      sum += weight(i) * sorted[i];
    }
    mean = sum / mass(0);
    double squares = 0;
    for (int i = 0; i < sorted.length; i++) {
      squares += weight(i) * (sorted[i] - mean) * (sorted[i] - mean);
    }
    variance = squares / mass(0);
  }

  private double weight(int index) {
    return weights == null ? 1 : weights[index];
  }

  private double[] sumsFrom(IntToDoubleFunction term) {
    double[] sums = new double[sorted.length + 1];
    for (int i = sorted.length - 1; i >= 0; i--) {
      sums[i] = sums[i + 1] + term.applyAsDouble(i);
    }
    return sums;
  }

  /** The sum of the weights from an index on. */
  public double mass(int from) {
    return masses == null ? sorted.length - from : masses[from];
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
          for (int i = 0; i < sorted.length; i++) {
            sum += weight(i) * FastMath.pow(sorted[i], order);
          }
          return sum / mass(0);
        });
  }

  /** The least time that has a share {@code p} of them at or below it. */
  public double quantile(double p) {
    if (masses == null) {
      return sorted[Math.max(0, (int) Math.ceil(p * sorted.length * (1 - 1e-15)) - 1)];
    }
    // The margin keeps the rounding of sums from moving a quantile that falls on a step.
    double above = (1 - p) * masses[0] + (p < 1 ? 1e-14 * masses[0] : 0);
    int low = 0;
    int high = sorted.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      boolean reached = masses[middle + 1] <= above;
      low = reached ? low : middle + 1;
      high = reached ? middle : high;
    }
    return sorted[low];
  }

  /** The weighted sum of the times from an index on. */
  public double tail(int from) {
    double[] sums = tails;
    if (sums == null) {
      sums = sumsFrom(i -> weight(i) * sorted[i]);
      tails = sums;
    }
    return sums[from];
  }
}
