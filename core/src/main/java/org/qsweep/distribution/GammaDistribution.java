package org.qsweep.distribution;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qsweep.internal.foundation.numeric.Phases;

/** The gamma distribution: exponential at shape 1, Erlang at a whole shape. */
record GammaDistribution(double shape, double mean) implements Distribution, Phases.Source {
  @Override
  public double moment(int order) {
    double moment = 1;
    for (int i = 0; i < order; i++) {
      moment *= mean * (1 + i / shape);
    }
    return moment;
  }

  @Override
  public double variance() {
    return mean * mean / shape;
  }

  @Override
  public boolean isGamma() {
    return true;
  }

  @Override
  public boolean isExponential() {
    return shape == 1;
  }

  @Override
  public double survival(double x) {
    return upperTail(shape, x * shape / mean);
  }

  @Override
  public double excess(double x) {
    if (isExponential() || x <= 0) {
      return mean * survival(x);
    }
    // Q(a + 1, y) = Q(a, y) + step; the difference of two such tails would cancel at a large shape.
    double y = x * shape / mean;
    double step = FastMath.exp(shape * FastMath.log(y) - y - Gamma.logGamma(shape + 1));
    return Math.max(0, mean * step + (mean - x) * survival(x));
  }

  @Override
  public Distribution scaled(double factor) {
    return new GammaDistribution(shape, mean * factor);
  }

  @Override
  public Optional<Phases> phases(int most) {
    double stages = Math.rint(shape);
    return Math.abs(shape - stages) <= 1e-12 * shape && stages <= most
        ? Optional.of(Phases.inSeries((int) stages, stages / mean))
        : Optional.empty();
  }

  /** The regularised upper incomplete gamma function. */
  static double upperTail(double shape, double x) {
    if (x <= 0 || shape == 1) {
      return FastMath.exp(-Math.max(0, x));
    }
    // Far out the continued fraction overflows, and the answer is below the least double.
    return x > 5 * shape + 1500 ? 0 : Gamma.regularizedGammaQ(shape, x);
  }

  /** Marsaglia and Tsang's method; a shape below 1 is raised by 1 and the variate scaled back. */
  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    if (isExponential()) {
      return () -> mean * exponential.sample();
    }
    ContinuousSampler gamma =
        AhrensDieterMarsagliaTsangGammaSampler.of(
            random, shape < 1 ? shape + 1 : shape, mean / shape);
    return shape < 1
        ? () -> gamma.sample() * FastMath.exp(-exponential.sample() / shape)
        : gamma::sample;
  }
}
