package org.qsweep.internal.models.system;

import org.apache.commons.math3.util.FastMath;

/**
 * Power series in one variable for each closed class, cut off at its number of users. A series is
 * the array of the logarithms of its coefficients, which are never negative. So nothing overflows,
 * and no digits are lost to subtraction.
 */
final class Populations {
  static final double ZERO = Double.NEGATIVE_INFINITY;

  private final int[] users;
  private final int[] strides;
  private final int size;

  Populations(int[] users) {
    this.users = users;
    strides = new int[users.length];
    int product = 1;
    for (int r = 0; r < users.length; r++) {
      strides[r] = product;
      product *= users[r] + 1;
    }
    size = product;
  }

  /** The index of the full population. The index of what another leaves is the difference. */
  int full() {
    return size - 1;
  }

  /** The index of the full population less one user of a class. */
  int lessOne(int r) {
    return full() - strides[r];
  }

  /** The users of a class in the population with this index. */
  int count(int index, int r) {
    return index / strides[r] % (users[r] + 1);
  }

  /** The users of all classes. */
  int total(int index) {
    int total = 0;
    for (int r = 0; r < users.length; r++) {
      total += count(index, r);
    }
    return total;
  }

  /** The series exp(Σ D_r z_r), whose coefficients are Π D_r^n_r / n_r!. */
  double[] exponential(double[] logDemands) {
    double[] series = new double[size];
    for (int index = 1; index < size; index++) {
      int r = 0;
      while (count(index, r) == 0) {
        r++;
      }
      series[index] = series[index - strides[r]] + logDemands[r] - FastMath.log(count(index, r));
    }
    return series;
  }

  /**
   * A series times Σ_m g(m) (Σ D_r z_r)^m, by Horner's rule.
   *
   * @param logWeights log g(m), up to the last m from which g is geometric
   * @param logRatio log of g(m + 1)/g(m) from there on
   */
  double[] times(double[] series, double[] logDemands, double[] logWeights, double logRatio) {
    int last = logWeights.length - 1;
    double[] product = new double[size];
    for (int index = 0; index < size; index++) {
      product[index] =
          plus(logWeights[last] + series[index], logRatio + raised(product, index, logDemands));
    }
    for (int m = last - 1; m >= 0; m--) {
      for (int index = size - 1; index >= 0; index--) {
        product[index] = plus(logWeights[m] + series[index], raised(product, index, logDemands));
      }
    }
    return product;
  }

  /** A coefficient of a series times Σ D_r z_r. */
  private double raised(double[] series, int index, double[] logDemands) {
    double sum = ZERO;
    for (int r = 0; r < users.length; r++) {
      if (count(index, r) > 0) {
        sum = plus(sum, logDemands[r] + series[index - strides[r]]);
      }
    }
    return sum;
  }

  /** The logarithm of the sum of two numbers that are given by their logarithms. */
  static double plus(double a, double b) {
    double high = Math.max(a, b);
    double gap = Math.min(a, b) - high;
    return gap > -40 ? high + FastMath.log(1 + FastMath.exp(gap)) : high;
  }
}
