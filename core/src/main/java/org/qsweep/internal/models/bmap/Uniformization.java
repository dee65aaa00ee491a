package org.qsweep.internal.models.bmap;

import static org.qsweep.internal.foundation.numeric.Matrices.add;
import static org.qsweep.internal.foundation.numeric.Matrices.identity;
import static org.qsweep.internal.foundation.numeric.Matrices.normalizeRows;
import static org.qsweep.internal.foundation.numeric.Matrices.sum;
import static org.qsweep.internal.foundation.numeric.Matrices.times;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the series Σ γ_m P^m for a stochastic matrix P, where γ_m is the probability of m ticks
 * of a Poisson clock during one service ({@link TickCounts}). Uniformization gives the arrivals
 * during a service in this form (Denisova, equation 7).
 *
 * <p>With a heavy-tailed service time the series converges slowly. But the powers of a stochastic
 * matrix converge, so from some term on, one power can stand for all the rest, weighted by their
 * total probability.
 */
final class Uniformization {
  static final int FEWEST_TERMS = 32;
  static final int MOST_TERMS = 1 << 23;

  /** What a sum may be off by. */
  static final double TOLERANCE = 1e-16;

  private static final int MOST_POWERS = 256;

  private final BmapQueue station;
  private final Map<Integer, Double> shares = new HashMap<>();
  private @Nullable TickCounts counts;

  Uniformization(BmapQueue station) {
    this.station = station;
  }

  /** The distribution of the ticks in a service, to this length at least. */
  TickCounts counts(int length) {
    if (counts == null || counts.length() < length) {
      int room = Math.max(4 * FEWEST_TERMS, Integer.highestOneBit(length - 1) * 2);
      counts = new TickCounts(station.service(), station.clock(), room);
    }
    return counts;
  }

  /** The terms after which the service's tail is too light or the powers too alike to matter. */
  int terms(double[][] stochastic) {
    double[][] power = stochastic;
    int exponent = 1;
    double spread = 1;
    for (int terms = FEWEST_TERMS; terms < MOST_TERMS; terms *= 2) {
      double share =
          shares.computeIfAbsent(
              terms, ticks -> TickCounts.shareBeyond(station.service(), station.clock(), ticks));
      for (; exponent < terms && share * spread > TOLERANCE; exponent *= 2) {
        power = normalizeRows(times(power, power));
        // The square of the last spread is a bound too, and one that rounding puts no floor under.
        spread = Math.min(spread * spread, spread(power));
      }
      if (share * spread <= TOLERANCE) {
        return terms;
      }
    }
    throw new ArithmeticException(
        "the phases change too slowly compared with the fastest rate and the longest services");
  }

  /** A bound on the total variation between any two rows. */
  static double spread(double[][] stochastic) {
    double[] least = stochastic[0].clone();
    double[] most = stochastic[0].clone();
    for (double[] row : stochastic) {
      for (int j = 0; j < row.length; j++) {
        least[j] = Math.min(least[j], row[j]);
        most[j] = Math.max(most[j], row[j]);
      }
    }
    add(most, -1, least);
    return Math.min(1, sum(most));
  }

  /**
   * Polynomials of one matrix, each given by as many coefficients. The scheme of Paterson and
   * Stockmeyer takes about √degree products for each.
   */
  static double[][][] polynomials(double[][] matrix, double[]... coefficients) {
    int n = matrix.length;
    int count = coefficients[0].length;
    int block = Math.min(MOST_POWERS, (int) Math.ceil(Math.sqrt(count * coefficients.length)));
    double[][] powers = new double[block][];
    double[][] stride = identity(n);
    for (int i = 0; i < block; i++) {
      powers[i] = flatten(stride);
      stride = times(matrix, stride);
    }
    double[][][] sums = new double[coefficients.length][n][n];
    for (int c = 0; c < coefficients.length; c++) {
      for (int from = (count - 1) / block * block; from >= 0; from -= block) {
        double[] sum = flatten(times(sums[c], stride));
        for (int m = Math.min(count, from + block) - 1; m >= from; m--) {
          add(sum, coefficients[c][m], powers[m - from]);
        }
        sums[c] = square(sum, n);
      }
    }
    return sums;
  }

  /** The rows, end to end. */
  static double[] flatten(double[][] matrix) {
    int n = matrix.length;
    double[] flat = new double[n * n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(matrix[i], 0, flat, i * n, n);
    }
    return flat;
  }

  /** The matrix with these rows, end to end. */
  static double[][] square(double[] flat, int n) {
    double[][] matrix = new double[n][];
    for (int i = 0; i < n; i++) {
      matrix[i] = Arrays.copyOfRange(flat, i * n, (i + 1) * n);
    }
    return matrix;
  }
}
