package org.qsweep.internal.theory.workload;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.qsweep.distribution.Distribution;

/**
 * A time that takes only multiples of a step, such as whole milliseconds. A grid blurs each jump of
 * its distribution to both sides, so the distribution is read halfway between the jumps.
 */
record LatticeTime(SolvedTime blurred, double step) implements SolvedTime {
  /** A step below this share of the longest time is lost in the grid's own error. */
  private static final double FINEST = 1e-6;

  /** The share of a step by which rounding may move a multiple. */
  private static final double ROUNDING = 1e-4;

  /**
   * A time made of sums and maxima of draws from these distributions, on their lattice if they
   * share one.
   */
  static SolvedTime of(SolvedTime blurred, List<Distribution> distributions) {
    double step = 0;
    for (Distribution distribution : distributions) {
      for (double time : distribution.breakpoints()) {
        step = step == 0 ? time : divisor(step, time);
        if (Double.isNaN(step)) {
          return blurred;
        }
      }
    }
    double near = ROUNDING * step;
    return step > 0
            && distributions.stream().allMatch(distribution -> jumps(distribution, near) > 1 - 1e-9)
        ? new LatticeTime(blurred, step)
        : blurred;
  }

  /** Euclid's greatest common divisor, or NaN if it is too fine. */
  private static double divisor(double first, double second) {
    double longest = Math.max(first, second);
    double step = longest;
    double rest = Math.min(first, second);
    while (rest > ROUNDING * FINEST * longest) {
      double next = Math.abs(Math.IEEEremainder(step, rest));
      step = rest;
      rest = next;
    }
    return step < FINEST * longest ? Double.NaN : longest / Math.rint(longest / step);
  }

  private static double jumps(Distribution distribution, double near) {
    return DoubleStream.of(distribution.breakpoints())
        .map(x -> (x == 0 ? 1 : distribution.survival(x - near)) - distribution.survival(x + near))
        .reduce(0, Double::sum);
  }

  @Override
  public double survival(double x) {
    return blurred.survival(halfway(x));
  }

  @Override
  public boolean resolves(double x) {
    return blurred.resolves(halfway(x));
  }

  private double halfway(double x) {
    return (Math.floor(x / step + ROUNDING) + 0.5) * step;
  }

  @Override
  public double quantile(double p) {
    return SolvedTime.decimal(Math.rint(blurred.quantile(p) / step) * step);
  }

  @Override
  public double mean() {
    return blurred.mean();
  }

  @Override
  public double scale() {
    return blurred.scale();
  }

  @Override
  public double gridError() {
    return blurred.gridError();
  }

  @Override
  public SolvedTime distorted(DoubleUnaryOperator ofSurvival) {
    return new LatticeTime(blurred.distorted(ofSurvival), step);
  }
}
