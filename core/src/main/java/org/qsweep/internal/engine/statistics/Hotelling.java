package org.qsweep.internal.engine.statistics;

import java.util.Optional;

/**
 * Hotelling's T² test that independent, nearly normal vectors have mean zero, as an F statistic. It
 * works from sums, which add: the count, the vectors, their products, and last the count of
 * independent vectors that they are worth.
 */
public record Hotelling(double statistic, int dimension, double degrees) {
  /**
   * With fewer vectors than this beyond the dimension, the test is too weak to be worth a verdict.
   */
  private static final int LEAST_DEGREES = 20;

  /** The sums of no vector. */
  public static double[] emptySums(int dimension) {
    return new double[2 + dimension + dimension * (dimension + 1) / 2];
  }

  /**
   * Adds one vector to sums.
   *
   * @param worth 1, or less where it is correlated with its neighbours
   */
  public static void add(double[] sums, double[] vector, double worth) {
    sums[0]++;
    sums[sums.length - 1] += worth;
    int at = 1 + vector.length;
    for (int i = 0; i < vector.length; i++) {
      sums[1 + i] += vector[i];
      for (int j = 0; j <= i; j++) {
        sums[at++] += vector[i] * vector[j];
      }
    }
  }

  /** The test, unless there are too few vectors. */
  public static Optional<Hotelling> of(double[] sums) {
    double n = sums[0];
    int d = (int) Math.round((Math.sqrt(8.0 * sums.length - 7) - 3) / 2);
    if (d == 0 || n - d < LEAST_DEGREES) {
      return Optional.empty();
    }
    // Cholesky's factor of the covariance, and the mean solved against it, row by row.
    double[][] factor = new double[d][d];
    double[] solved = new double[d];
    double squared = 0;
    int at = 1 + d;
    for (int i = 0; i < d; i++) {
      solved[i] = sums[1 + i] / n;
      for (int j = 0; j <= i; j++) {
        double rest = (sums[at++] - sums[1 + i] * sums[1 + j] / n) / (n - 1);
        for (int k = 0; k < j; k++) {
          rest -= factor[i][k] * factor[j][k];
        }
        // A component that never varies, though its mean is not zero, is a plain rejection.
        factor[i][j] = j < i ? rest / factor[j][j] : Math.sqrt(Math.max(rest, 1e-15));
        solved[i] -= j < i ? factor[i][j] * solved[j] : 0;
      }
      solved[i] /= factor[i][i];
      squared += solved[i] * solved[i];
    }
    return Optional.of(
        new Hotelling(sums[sums.length - 1] * squared * (n - d) / (d * (n - 1)), d, n - d));
  }

  public double pValue() {
    return CriticalValues.fisherTail(statistic, dimension, degrees);
  }
}
