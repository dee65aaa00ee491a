package org.qsweep.internal.models.bmap;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Bounds the work on the levels of a distribution, which grows with their square under a heavy
 * tail. It counts multiplications and not time, so that a result does not depend on the machine.
 */
final class Budget {
  private static final double MOST_ENTRIES = 1 << 22;

  private double left;

  Budget(double work) {
    left = work;
  }

  /** Takes some work, and says whether there was that much. */
  boolean spend(double work) {
    left -= work;
    return left >= 0;
  }

  /**
   * What a distribution may take: under ten seconds, and more for the larger matrices of many
   * phases.
   */
  static double ofDistribution(Arrivals arrivals) {
    return 4e10 * Math.max(1, arrivals.phases() / 8.0);
  }

  /** Whether so many matrices may be held. */
  static boolean fits(int levels, int phases) {
    return (double) levels * phases * phases <= MOST_ENTRIES;
  }

  /** The work of one level in one multiplication by K(z); see {@link ServiceArrivals}. */
  static double kernelWork(Arrivals arrivals) {
    double passes = (2.0 + arrivals.sizes().length) * arrivals.phases();
    for (int size : arrivals.sizes()) {
      passes +=
          Stream.of(arrivals.step(size))
              .flatMapToDouble(DoubleStream::of)
              .filter(x -> x > 0)
              .count();
    }
    return passes * arrivals.phases();
  }

  /** The work of a step of any recursion beside its long rows, in multiplications along those. */
  static double stepWork(Arrivals arrivals) {
    return 500 + 100.0 * arrivals.phases() * arrivals.phases();
  }
}
