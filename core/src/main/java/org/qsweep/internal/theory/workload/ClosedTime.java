package org.qsweep.internal.theory.workload;

import java.util.function.DoubleUnaryOperator;
import org.qsweep.internal.foundation.numeric.Quadrature;

/** A time whose survival function can be evaluated to full precision. */
@SuppressWarnings("ArrayRecordComponent")
record ClosedTime(DoubleUnaryOperator tail, double scale, double[] breakpoints)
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
    return new ClosedTime(tail.andThen(ofSurvival), scale, breakpoints);
  }
}
