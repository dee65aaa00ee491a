package org.qsweep.internal.theory.twobranch;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * A few orthonormal sequences that stand for an endless waiting line. They are those of Takenaka
 * and Malmquist, with the generating functions
 *
 * <pre>φ_k(z) = √(1 − p_k²) / (1 − p_k z) · Π_{l &lt; k} (z − p_l) / (1 − p_l z).</pre>
 *
 * They span the geometric sequences whose ratios are the poles p. These are evenly spaced in artanh
 * p, so the number needed grows only with the logarithm of 1/(1 − ψ). Coordinates x stand for the
 * probability ψ^(i/2) Σ x_k φ_k[i] that i jobs wait, and √ψ is a pole, so the line's own geometric
 * distribution is held exactly.
 */
final class LineBasis {
  /** The share of the line's distribution beyond the longest line that is spelled out. */
  private static final double NEGLIGIBLE = 1e-19;

  private final double root;
  private final double[] poles;
  private final int longest;

  LineBasis(double load, int digits) {
    root = Math.sqrt(load);
    poles = new double[size(load, digits)];
    int atRoot = poles.length - 2 - poles.length / 16;
    Arrays.setAll(
        poles, k -> k == atRoot ? root : FastMath.tanh(FastMath.atanh(root) * k / atRoot));
    longest = longest(load) + poles.length;
  }

  /** The sequences that so many digits need, by a fit to the errors found at all loads. */
  static int size(double load, int digits) {
    return 1 + (int) Math.ceil(digits * (0.3 + 1.2 * FastMath.atanh(Math.sqrt(load))));
  }

  static int longest(double load) {
    return (int) (FastMath.log(NEGLIGIBLE) / FastMath.log(load));
  }

  int size() {
    return poles.length;
  }

  /** The length of the arrays that {@link #expand} gives and {@link #project} takes. */
  int length() {
    return longest;
  }

  double pole(int k) {
    return poles[k];
  }

  /** √(1 − p_k²). */
  double norm(int k) {
    return Math.sqrt((1 - poles[k]) * (1 + poles[k]));
  }

  /** φ_k(√ψ z) for each k: the generating functions of the probabilities that they stand for. */
  double[] transform(double z) {
    double at = root * z;
    double[] values = new double[size()];
    double product = 1;
    for (int k = 0; k < values.length; k++) {
      values[k] = product * norm(k) / (1 - poles[k] * at);
      product *= (at - poles[k]) / (1 - poles[k] * at);
    }
    return values;
  }

  /** The upper triangular matrix that moves the line forward by one job, less the identity. */
  double[][] advance() {
    double[][] matrix = new double[size()][size()];
    for (int k = 0; k < size(); k++) {
      matrix[k][k] = root * poles[k] - 1;
      double product = root * norm(k);
      for (int l = k + 1; l < size(); l++) {
        matrix[k][l] = product * norm(l);
        product *= -poles[l];
      }
    }
    return matrix;
  }

  /** The probability of each length of the line, by Horner's rule on the filters. */
  double[] expand(double[] coordinates) {
    double[] line = new double[longest];
    for (int k = size() - 1; k >= 0; k--) {
      double pole = poles[k];
      double carried = norm(k) * coordinates[k];
      for (int i = 0; i < line.length; i++) {
        double before = line[i];
        line[i] = carried - pole * before;
        carried = before + pole * line[i];
      }
    }
    return weighted(line);
  }

  /** The mean of a function of the line's length under each sequence. Overwrites the function. */
  double[] project(double[] function) {
    double[] rest = weighted(function);
    double[] means = new double[size()];
    for (int k = 0; k < means.length; k++) {
      double pole = poles[k];
      double filtered = 0;
      for (int i = rest.length - 1; i >= 0; i--) {
        double after = filtered;
        // The constant keeps a decaying sum from the subnormal numbers, which are very slow.
        filtered = rest[i] + Double.MIN_NORMAL * 0x1p200 + pole * after;
        rest[i] = after - pole * filtered;
      }
      means[k] = norm(k) * filtered;
    }
    return means;
  }

  private double[] weighted(double[] sequence) {
    double weight = 1;
    for (int i = 0; i < sequence.length; i++) {
      sequence[i] *= weight;
      weight *= root;
    }
    return sequence;
  }
}
