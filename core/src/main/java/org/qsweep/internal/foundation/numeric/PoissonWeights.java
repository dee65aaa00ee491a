package org.qsweep.internal.foundation.numeric;

import java.util.function.IntToDoubleFunction;

/**
 * The probabilities of a Poisson distribution, from the count {@code first} on. They are found by
 * the ratio of neighbours and then normalised, which needs no factorial and does not underflow.
 */
public record PoissonWeights(int first, double[] p) {
  /** Beyond so many standard deviations from the mean lies a probability below 1e-18. */
  public static final double REACH = 9;

  /** Those that matter. */
  public static PoissonWeights of(double mean) {
    return upTo(mean, (int) (mean + REACH * Math.sqrt(mean)) + 16);
  }

  /** Those that matter, and those around a count in the upper tail, however small they are. */
  public static PoissonWeights reaching(double mean, int count) {
    double reach = 10 * Math.sqrt(mean) + 25;
    return upTo(mean, (int) (Math.max(mean, Math.min(count, mean + 8 * reach)) + reach));
  }

  private static PoissonWeights upTo(double mean, int end) {
    int first = (int) Math.max(0, mean - REACH * Math.sqrt(mean));
    double[] p = new double[end - first];
    double weight = 1;
    double total = 0;
    for (int k = 0; k < p.length; k++) {
      p[k] = weight;
      total += weight;
      weight *= mean / (first + k + 1);
    }
    return new PoissonWeights(first, Matrices.scaled(1 / total, p));
  }

  /** The probability of a count. */
  public double at(int count) {
    return count < first || count >= end() ? 0 : p[count - first];
  }

  /** The mean of a function of the count. */
  public double mean(IntToDoubleFunction f) {
    double sum = 0;
    for (int i = 0; i < p.length; i++) {
      sum += p[i] * f.applyAsDouble(first + i);
    }
    return sum;
  }

  /** The first count beyond those that are held. */
  public int end() {
    return first + p.length;
  }
}
