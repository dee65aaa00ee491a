package org.qsweep.internal.models.forkjoin;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** The iteration of Appendix B on the joint distribution of two M/M/1 queue lengths. */
final class LengthGrid {
  private static final int SIZE = 190;
  private static final double TOLERANCE = 1e-11;
  private static final double DAMPED = 0.1;
  private static final int DAMPED_STEPS = 1000;
  private static final int MOST_STEPS = 1_000_000;

  /** Smaller probabilities count as 0, since subnormal arithmetic is very slow. */
  private static final double TINY = 1e-250;

  /** In units of the arrival rate. */
  private final double rateA;

  private final double rateB;

  /** P(i, j) is at [i + 1][j + 1], inside a border of zeros. */
  private double[][] current = new double[SIZE + 2][SIZE + 2];

  private double[][] next = new double[SIZE + 2][SIZE + 2];
  private double change = Double.POSITIVE_INFINITY;
  private int steps;

  /** Starts from the distribution of independent queues. */
  LengthGrid(double loadA, double loadB) {
    rateA = 1 / loadA;
    rateB = 1 / loadB;
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        current[i + 1][j + 1] = geometric(loadA, i) * geometric(loadB, j);
      }
    }
  }

  static double geometric(double load, int jobs) {
    return (1 - load) * FastMath.pow(load, jobs);
  }

  /**
   * Full steps until D3 is below the tolerance. They oscillate, since the jumps have period three,
   * so damped ones are taken whenever D3 stops falling.
   */
  void converge() {
    while (steps < MOST_STEPS) {
      double before = change;
      step(1);
      if (change < TOLERANCE) {
        return;
      }
      if (change >= before) {
        for (int k = 0; k < DAMPED_STEPS; k++) {
          step(DAMPED);
        }
        step(1);
      }
    }
  }

  private void step(double gamma) {
    double total = 0;
    for (int i = 1; i <= SIZE; i++) {
      double[] fewer = current[i - 1];
      double[] same = current[i];
      double[] more = current[i + 1];
      double[] row = next[i];
      double outflow = 1 + (i > 1 ? rateA : 0);
      row[1] = (1 - gamma) * same[1] + gamma * (rateA * more[1] + rateB * same[2]) / outflow;
      double share = gamma / (outflow + rateB);
      double sum = row[1];
      for (int j = 2; j <= SIZE; j++) {
        row[j] =
            (1 - gamma) * same[j] + share * (fewer[j - 1] + rateA * more[j] + rateB * same[j + 1]);
        sum += row[j];
      }
      total += sum;
    }
    double scale = 1 / total;
    double moved = 0;
    for (int i = 1; i <= SIZE; i++) {
      double[] row = next[i];
      double[] old = current[i];
      for (int j = 1; j <= SIZE; j++) {
        row[j] = row[j] < TINY ? 0 : row[j] * scale;
        moved += Math.abs(row[j] - old[j]);
      }
    }
    double[][] spare = current;
    current = next;
    next = spare;
    change = moved;
    steps++;
  }

  double[][] probabilities() {
    return IntStream.rangeClosed(1, SIZE)
        .mapToObj(i -> Arrays.copyOfRange(current[i], 1, SIZE + 1))
        .toArray(double[][]::new);
  }

  /** D3. */
  double change() {
    return change;
  }

  int steps() {
    return steps;
  }
}
