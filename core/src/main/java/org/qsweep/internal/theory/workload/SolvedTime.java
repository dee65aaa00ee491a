package org.qsweep.internal.theory.workload;

import java.util.function.DoubleUnaryOperator;
import org.qsweep.distribution.Distribution;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Roots;
import org.qsweep.internal.foundation.text.Numbers;

/** The distribution of a time that a solver has found. */
public interface SolvedTime extends Law {
  /** A distribution whose survival function is known in closed form. */
  static SolvedTime of(DoubleUnaryOperator survival, double scale, double... breakpoints) {
    return new ClosedTime(survival, scale, breakpoints, x -> true);
  }

  /** A distribution whose survival function comes from a table that holds it down to a floor. */
  static SolvedTime downTo(double floor, DoubleUnaryOperator survival, double scale) {
    return new ClosedTime(survival, scale, new double[0], x -> survival.applyAsDouble(x) >= floor);
  }

  /** A distribution of the family. */
  static SolvedTime of(Distribution distribution) {
    return of(distribution::survival, distribution.mean(), distribution.breakpoints());
  }

  /** The nearest number of twelve digits. */
  static double decimal(double x) {
    return Double.isFinite(x) ? Double.parseDouble(Numbers.rounded(x, 12)) : x;
  }

  /** P(X &gt; x). */
  @Override
  double survival(double x);

  double mean();

  /** The rough size of the time, from which searches start. */
  double scale();

  /**
   * The distribution whose survival function is this function of this distribution's, which must
   * keep 0 and 1.
   */
  SolvedTime distorted(DoubleUnaryOperator ofSurvival);

  /** An estimate of the relative error that a grid leaves in the mean. */
  default double gridError() {
    return 0;
  }

  /** The distribution of the {@code rank}-th least of {@code count} independent times. */
  default SolvedTime ranked(int rank, int count) {
    return count == 1 ? this : distorted(new OrderStatistic(rank, count));
  }

  @Override
  default double quantile(double p) {
    double x = Roots.increasing(time -> -survival(time), p - 1, scale());
    // At an atom the search ends within its tolerance of the jump, but on either side.
    double found = cdf(x) < p - 1e-9 ? x * (1 + 1e-13) : x;
    double decimal = decimal(found);
    return cdf(decimal) - cdf(Math.nextDown(decimal)) > 1e-9 ? decimal : found;
  }

  @Override
  default double cdf(double x) {
    return 1 - survival(x);
  }
}
