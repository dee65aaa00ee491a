package org.qsweep.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * A time of another distribution multiplied by a factor, for distributions from outside the family.
 */
record Scaled(Distribution distribution, double factor) implements Distribution {
  @Override
  public double moment(int order) {
    return distribution.moment(order) * FastMath.pow(factor, order);
  }

  @Override
  public double variance() {
    return distribution.variance() * factor * factor;
  }

  @Override
  public double survival(double x) {
    return distribution.survival(x / factor);
  }

  @Override
  public double excess(double x) {
    return distribution.excess(x / factor) * factor;
  }

  @Override
  public double quantile(double p) {
    return distribution.quantile(p) * factor;
  }

  @Override
  public double[] breakpoints() {
    return Matrices.scaled(factor, distribution.breakpoints());
  }

  @Override
  public double tailIndex() {
    return distribution.tailIndex();
  }

  @Override
  public boolean isExponential() {
    return distribution.isExponential();
  }

  @Override
  public boolean isReplayed() {
    return distribution.isReplayed();
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    DoubleSupplier times = distribution.sampler(random);
    return () -> times.getAsDouble() * factor;
  }

  @Override
  public boolean hasHeavyTail() {
    return distribution.hasHeavyTail();
  }
}
