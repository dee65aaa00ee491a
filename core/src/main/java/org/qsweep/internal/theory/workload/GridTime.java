package org.qsweep.internal.theory.workload;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.qsweep.distribution.Distribution;

/** A time from one grid: masses for its mean, and a function without their steps for its tail. */
record GridTime(PointMasses atoms, DoubleUnaryOperator tail) {
  /** The masses of a distribution, which resolve all of it. */
  static GridTime of(Distribution distribution) {
    return new GridTime(PointMasses.of(distribution, distribution.mean()), distribution::survival);
  }

  GridTime distorted(DoubleUnaryOperator ofSurvival) {
    return new GridTime(atoms.distorted(ofSurvival), tail.andThen(ofSurvival));
  }

  /** The maximum of independent times. */
  static GridTime max(List<GridTime> times) {
    return new GridTime(
        times.stream().map(GridTime::atoms).reduce(PointMasses::max).orElse(PointMasses.ZERO),
        x -> {
          double any = 0;
          for (GridTime time : times) {
            any += (1 - any) * time.tail.applyAsDouble(x);
          }
          return any;
        });
  }
}
