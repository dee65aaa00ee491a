package org.qsweep.internal.theory.workload;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.qsweep.internal.foundation.numeric.Quadrature;

/**
 * A time whose survival function can be evaluated anywhere.
 *
 * @param resolved the times at which that function keeps its digits
 */
@SuppressWarnings("ArrayRecordComponent")
record ClosedTime(
    DoubleUnaryOperator tail, double scale, double[] breakpoints, DoublePredicate resolved)
    implements SolvedTime {
  @Override
  public double survival(double x) {
    return x < 0 ? 1 : tail.applyAsDouble(x);
  }

  @Override
  public double mean() {
    return Quadrature.toInfinity(tail, 0, scale, breakpoints);
  }

  @Override
  public SolvedTime distorted(DoubleUnaryOperator ofSurvival) {
    return new ClosedTime(tail.andThen(ofSurvival), scale, breakpoints, resolved);
  }

  @Override
  public boolean resolves(double x) {
    return resolved.test(x);
  }
}
