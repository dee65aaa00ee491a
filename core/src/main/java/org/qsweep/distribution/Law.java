package org.qsweep.distribution;

import org.qsweep.internal.foundation.numeric.Roots;

/** The distribution of a quantity that is never negative, given by its distribution function. */
public interface Law {
  /** P(X &le; x). */
  double cdf(double x);

  /** P(X &gt; x). Override it where more digits are known than the difference from 1 keeps. */
  default double survival(double x) {
    return 1 - cdf(x);
  }

  /**
   * Whether {@link #survival} is known at x to about 1% of itself. A tail probability or a high
   * percentile is left out where it is not. By default that is below 10⁻⁸.
   */
  default boolean resolves(double x) {
    return survival(x) >= 1e-8;
  }

  /** The least x with {@code cdf(x)} &ge; p, for p strictly between 0 and 1. */
  default double quantile(double p) {
    return Roots.increasing(this::cdf, p, 1);
  }

  /** Whether the quantity is a count, whose values are whole numbers. */
  default boolean isDiscrete() {
    return false;
  }
}
