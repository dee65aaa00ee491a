package org.qsweep.internal.theory.workload;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/** Richardson's extrapolation from two grids, whose error falls with the square of their step. */
record Extrapolation(GridTime coarse, GridTime fine) implements SolvedTime {
  private static final int POINTS = 256;
  private static final double LEAST_TAIL = 1e-15;
  private static final double MOST_CHANGE = 0.03;

  /** The rough nanoseconds that one queue takes on both grids. */
  static final double COST = 3e7;

  static Extrapolation of(IntFunction<GridTime> onPoints) {
    return new Extrapolation(onPoints.apply(POINTS), onPoints.apply(2 * POINTS - 1));
  }

  private static double limit(double coarse, double fine) {
    return fine + (fine - coarse) / 3;
  }

  @Override
  public double survival(double x) {
    return Math.max(
        0, Math.min(1, limit(coarse.tail().applyAsDouble(x), fine.tail().applyAsDouble(x))));
  }

  @Override
  public double mean() {
    return limit(coarse.atoms().meanWithTail(), fine.atoms().meanWithTail());
  }

  @Override
  public double scale() {
    return fine.atoms().mean();
  }

  @Override
  public double gridError() {
    return Math.abs(fine.atoms().meanWithTail() / mean() - 1);
  }

  @Override
  public SolvedTime distorted(DoubleUnaryOperator ofSurvival) {
    return new Extrapolation(coarse.distorted(ofSurvival), fine.distorted(ofSurvival));
  }

  /** A far tail is resolved while the extrapolation changes it by a few percent at most. */
  @Override
  public boolean resolves(double x) {
    double tail = survival(x);
    return tail > LEAST_TAIL && Math.abs(fine.tail().applyAsDouble(x) / tail - 1) < MOST_CHANGE;
  }
}
