package org.qsweep.internal.theory.workload;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.FastMath;

/** Turns P(X &gt; x) into the same for the {@code rank}-th least of {@code count} such times. */
public record OrderStatistic(int rank, int count) implements DoubleUnaryOperator {
  @Override
  public double applyAsDouble(double survival) {
    if (survival <= 0 || survival >= 1) {
      return survival <= 0 ? 0 : 1;
    }
    return rank == count
        ? -FastMath.expm1(count * FastMath.log1p(-survival))
        : Beta.regularizedBeta(survival, count - rank + 1, rank);
  }
}
