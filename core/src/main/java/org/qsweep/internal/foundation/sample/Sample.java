package org.qsweep.internal.foundation.sample;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One or more measured times, in an order or with weights. What takes a pass over them is computed
 * when it is first wanted, and kept. The arrays are shared and must not be written to.
 */
public final class Sample implements Serializable {
  private final double[] times;
  private final double @Nullable [] weights;
  private @Nullable Fingerprint fingerprint;
  private transient @Nullable SortedTimes ranked;
  private transient double burstiness;

  /** Takes over the array. */
  public Sample(double[] times) {
    this(times, null);
  }

  private Sample(double[] times, double @Nullable [] weights) {
    this.times = times;
    this.weights = weights;
  }

  /** The distinct times that have a weight above 0, ascending. There must be at least one. */
  public static Sample weighted(double[] times, double[] weights) {
    Map<Double, Double> sums = new TreeMap<>();
    for (int i = 0; i < times.length; i++) {
      if (weights[i] > 0) {
        sums.merge(times[i], weights[i], Double::sum);
      }
    }
    return new Sample(
        sums.keySet().stream().mapToDouble(time -> time).toArray(),
        sums.values().stream().mapToDouble(weight -> weight).toArray());
  }

  /** Each time as often as its whole count says: the sample that a table of counts sums up. */
  public static Sample counted(double[] times, double[] counts) {
    double[] all = new double[(int) DoubleStream.of(counts).sum()];
    for (int i = 0, from = 0; i < times.length; from += (int) counts[i++]) {
      Arrays.fill(all, from, from + (int) counts[i], times[i]);
    }
    return new Sample(all).withoutOrder();
  }

  /** Each time multiplied by a factor. */
  public Sample stretched(double factor) {
    return new Sample(DoubleStream.of(times).map(time -> time * factor).toArray(), weights);
  }

  public boolean isWeighted() {
    return weights != null;
  }

  /** That of the mean, if the times are independent. NaN for a single time, or with weights. */
  public double standardError() {
    return weights == null ? Math.sqrt(ranked().variance() / (times.length - 1)) : Double.NaN;
  }

  /** The same times in ascending order. This sample gives up its array, and is of no more use. */
  public Sample withoutOrder() {
    Arrays.sort(times);
    return new Sample(times, weights);
  }

  public double[] times() {
    return times;
  }

  public int size() {
    return times.length;
  }

  /** The part that does not depend on the order. */
  public synchronized SortedTimes ranked() {
    if (ranked == null) {
      double[] sorted = times;
      if (!isMonotone(1)) {
        sorted = times.clone();
        Arrays.sort(sorted);
      }
      ranked = new SortedTimes(sorted, weights);
    }
    return ranked;
  }

  public synchronized Fingerprint fingerprint() {
    if (fingerprint == null) {
      fingerprint = Fingerprint.of(times, weights);
    }
    return fingerprint;
  }

  /** Whether the times never fall or never rise, so that their order is not that of the events. */
  public boolean isSorted() {
    return isMonotone(1) || isMonotone(-1);
  }

  private boolean isMonotone(int direction) {
    for (int i = 1; i < times.length; i++) {
      if (direction * (times[i] - times[i - 1]) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The mean of the times from one index up to another. */
  public double mean(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += times[i];
    }
    return sum / (to - from);
  }

  /** The autocorrelation at lag 1; NaN if the times are all equal. */
  public double lag1() {
    double mean = mean(0, times.length);
    double products = 0;
    double squares = 0;
    boolean varies = false;
    for (int i = 0; i < times.length; i++) {
      squares += (times[i] - mean) * (times[i] - mean);
      products += i == 0 ? 0 : (times[i] - mean) * (times[i - 1] - mean);
      varies |= times[i] != times[0];
    }
    return varies ? products / squares : Double.NaN;
  }

  /**
   * The most by which the order multiplies the variance of a sum of neighbours, over runs of 4, 16,
   * … times; at least 1. In heavy traffic a queue's memory grows by this factor.
   */
  public synchronized double burstiness() {
    if (burstiness == 0) {
      burstiness = 1;
      double mean = ranked().mean();
      double variance = ranked().variance();
      for (int run = 4; variance > 0 && run <= times.length / 4; run *= 4) {
        int runs = times.length / run;
        double squares = 0;
        for (int r = 0; r < runs; r++) {
          double deviation = mean(r * run, (r + 1) * run) - mean;
          squares += deviation * deviation;
        }
        burstiness = Math.max(burstiness, run * squares / runs / variance);
      }
    }
    return burstiness;
  }
}
