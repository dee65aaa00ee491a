package org.qsweep.internal.foundation.sample;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One or more measured times, in an order. What takes a pass over them is computed when it is first
 * wanted, and kept. The arrays are shared and must not be written to.
 */
public final class Sample implements Serializable {
  private final double[] times;
  private @Nullable Fingerprint fingerprint;
  private transient @Nullable SortedTimes ranked;
  private transient double burstiness;

  /** Takes over the array. */
  public Sample(double[] times) {
    this.times = times;
  }

  /** The same times in ascending order. This sample gives up its array, and is of no more use. */
  public Sample withoutOrder() {
    Arrays.sort(times);
    return new Sample(times);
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
      ranked = new SortedTimes(sorted);
    }
    return ranked;
  }

  public synchronized Fingerprint fingerprint() {
    if (fingerprint == null) {
      fingerprint = Fingerprint.of(times);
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
