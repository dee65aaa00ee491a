package org.qsweep.internal.theory.twobranch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Finds X, the joint distribution of the two queue lengths less the product of their own
 * distributions g. In the coordinates of {@link QueueBasis} the balance equations are
 *
 * <pre>D_a D_aᵀ X + X D_b D_bᵀ − D_a X D_bᵀ = (D_a g_a)(D_b g_b)ᵀ.</pre>
 *
 * The third term, which the shared arrivals add, is never more than half of the first two. So the
 * alternating-direction method, which suits those two, converges at any load. With X = E_aᵀ Y E_b
 * every matrix is tridiagonal, and a step is one pass over the unknowns.
 */
final class Dependence {
  /** Between successive shifts. The work hardly changes from 3 to 20. */
  private static final double SHIFT_RATIO = 6;

  private static final int MOST_CYCLES = 200;

  /** The matrices of one branch: EEᵀ, FFᵀ and FEᵀ. */
  private static final class Side {
    final Bidiagonal frame;
    final Tridiagonal mass;
    final Tridiagonal stiffness;
    final Tridiagonal coupling;
    final double[] source;

    Side(QueueBasis basis) {
      Bidiagonal arrival = basis.arrival();
      frame = basis.frame();
      mass = frame.timesTransposed(frame);
      stiffness = arrival.timesTransposed(arrival);
      coupling = arrival.timesTransposed(frame);
      source = arrival.times(basis.stationary());
    }
  }

  private record Shift(double value, Tridiagonal factorsA, Tridiagonal factorsB) {}

  private final Side a;
  private final Side b;

  /** With a border of zeros. */
  private final double[][] y;

  private final double[][] correction;
  private final double[][] x;

  private Dependence(QueueBasis first, QueueBasis second) {
    a = new Side(first);
    b = new Side(second);
    y = new double[first.size() + 2][second.size() + 2];
    correction = new double[first.size()][second.size()];
    x = new double[first.size()][second.size()];
  }

  /** Iterates until a cycle of shifts changes X by less than a share of it, or only by rounding. */
  static double[][] solve(QueueBasis a, QueueBasis b, double tolerance) {
    Dependence problem = new Dependence(a, b);
    List<Shift> shifts =
        DoubleStream.of(shifts(a.station(), b.station())).mapToObj(problem::shift).toList();
    double before = Double.POSITIVE_INFINITY;
    for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
      shifts.forEach(problem::step);
      double change = problem.update();
      if (change < tolerance || (change >= before && change < 1e-10)) {
        break;
      }
      before = change;
    }
    return problem.x;
  }

  /** Damping the modes of one branch damps their products with all of the other's. */
  static double[] shifts(MarkovQueue a, MarkovQueue b) {
    MarkovQueue narrow = spread(a) <= spread(b) ? a : b;
    double spread = spread(narrow);
    double[] shifts = new double[1 + (int) (FastMath.log(spread) / FastMath.log(SHIFT_RATIO))];
    Arrays.setAll(
        shifts, k -> narrow.slowestMode() * FastMath.pow(spread, (k + 0.5) / shifts.length));
    return shifts;
  }

  private static double spread(MarkovQueue station) {
    return station.fastestMode() / station.slowestMode();
  }

  private Shift shift(double value) {
    return new Shift(
        value, a.stiffness.factorWith(value, a.mass), b.stiffness.factorWith(value, b.mass));
  }

  private void step(Shift shift) {
    double[] combined = new double[y[0].length];
    Tridiagonal down = shift.factorsA();
    for (int i = 0; i < correction.length; i++) {
      double[] row = correction[i];
      for (int j = 0; j < row.length; j++) {
        row[j] = a.source[i] * b.source[j];
      }
      a.stiffness.combine(i, y, combined);
      b.mass.addProduct(-1, combined, row);
      a.mass.combine(i, y, combined);
      b.stiffness.addProduct(-1, combined, row);
      a.coupling.combine(i, y, combined);
      b.coupling.addProduct(1, combined, row);
      shift.factorsB().solve(row);
      blend(row, 1, correction[Math.max(0, i - 1)], down.below()[i]);
    }
    for (int i = correction.length - 1; i >= 0; i--) {
      double[] row = correction[i];
      blend(
          row,
          down.diagonal()[i],
          correction[Math.min(correction.length - 1, i + 1)],
          down.above()[i]);
      double[] target = y[i + 1];
      double gain = 2 * shift.value();
      for (int j = 0; j < row.length; j++) {
        target[j + 1] += gain * row[j];
      }
    }
  }

  private static void blend(double[] row, double kept, double[] neighbour, double removed) {
    for (int j = 0; j < row.length; j++) {
      row[j] = kept * row[j] - removed * neighbour[j];
    }
  }

  /** Computes X from Y, and returns its relative change. */
  private double update() {
    double change = 0;
    double norm = 0;
    for (int i = 0; i < x.length; i++) {
      double own = a.frame.diagonal(i);
      double next = a.frame.below(i + 1);
      for (int j = 0; j < x[i].length; j++) {
        double value =
            b.frame.diagonal(j) * (own * y[i + 1][j + 1] + next * y[i + 2][j + 1])
                + b.frame.below(j + 1) * (own * y[i + 1][j + 2] + next * y[i + 2][j + 2]);
        change += (value - x[i][j]) * (value - x[i][j]);
        norm += value * value;
        x[i][j] = value;
      }
    }
    return Math.sqrt(change / norm);
  }
}
