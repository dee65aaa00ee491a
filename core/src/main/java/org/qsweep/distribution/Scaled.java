package org.qsweep.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.internal.foundation.numeric.Matrices;

/** A time of another distribution multiplied by a factor, for distributions from outside the family. */
record Scaled(Distribution law, double factor) implements Distribution {
  @Override
  public double moment(int order) {
    return law.moment(order) * FastMath.pow(factor, order);
  }

  @Override
  public double variance() {
    return law.variance() * factor * factor;
  }

  @Override
  public double survival(double x) {
    return law.survival(x / factor);
  }

  @Override
  public double excess(double x) {
    return law.excess(x / factor) * factor;
  }

  @Override
  public double quantile(double p) {
    return law.quantile(p) * factor;
  }

  @Override
  public double[] breakpoints() {
    return Matrices.scaled(factor, law.breakpoints());
  }

  @Override
  public double tailIndex() {
    return law.tailIndex();
  }

  @Override
  public boolean isExponential() {
    return law.isExponential();
  }

  @Override
  public boolean isReplayed() {
    return law.isReplayed();
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    DoubleSupplier times = law.sampler(random);
    return () -> times.getAsDouble() * factor;
  }

  @Override
  public boolean hasHeavyTail() {
    return law.hasHeavyTail();
  }
}
