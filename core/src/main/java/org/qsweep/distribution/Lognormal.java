package org.qsweep.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The distribution whose logarithm is normal, with this mean and standard deviation. */
record Lognormal(double location, double spread) implements Distribution {
  static Distribution of(double mean, double scv) {
    double variance = FastMath.log1p(scv);
    return new Lognormal(FastMath.log(mean) - variance / 2, Math.sqrt(variance));
  }

  @Override
  public double moment(int order) {
    return FastMath.exp(order * (location + order * spread * spread / 2));
  }

  @Override
  public double variance() {
    return mean() * mean() * FastMath.expm1(spread * spread);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : CutNormal.tail((FastMath.log(x) - location) / spread);
  }

  @Override
  public double excess(double x) {
    return x <= 0
        ? mean()
        : Math.max(
            0,
            mean() * CutNormal.tail((FastMath.log(x) - location) / spread - spread)
                - x * survival(x));
  }

  @Override
  public Distribution scaled(double factor) {
    return new Lognormal(location + FastMath.log(factor), spread);
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    return () -> FastMath.exp(location + spread * normal.sample());
  }

  @Override
  public boolean hasHeavyTail() {
    return true;
  }
}
