package org.qsweep.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qsweep.internal.foundation.numeric.Roots;

/** P(X &gt; x) = exp(−(x / scale)^(1 / power)); the usual shape is 1 / power. */
record Weibull(double power, double scale) implements Distribution {
  static Distribution of(double mean, double scv) {
    if (scv == 1) {
      return Distribution.exponential(mean);
    }
    double power =
        Roots.increasing(
            p -> Gamma.logGamma(1 + 2 * p) - 2 * Gamma.logGamma(1 + p), FastMath.log1p(scv), 1);
    return new Weibull(power, mean / FastMath.exp(Gamma.logGamma(1 + power)));
  }

  @Override
  public double moment(int order) {
    return FastMath.pow(scale, order) * FastMath.exp(Gamma.logGamma(1 + order * power));
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : FastMath.exp(-FastMath.pow(x / scale, 1 / power));
  }

  @Override
  public double excess(double x) {
    double reduced = FastMath.pow(x / scale, 1 / power);
    return reduced < 1e-17 ? mean() - x : mean() * GammaDistribution.upperTail(power, reduced);
  }

  @Override
  public Distribution scaled(double factor) {
    return new Weibull(power, scale * factor);
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    return () -> scale * FastMath.exp(power * FastMath.log(exponential.sample()));
  }

  @Override
  public boolean hasHeavyTail() {
    return power > 1;
  }
}
