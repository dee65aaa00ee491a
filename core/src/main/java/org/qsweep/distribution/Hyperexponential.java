package org.qsweep.distribution;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qsweep.internal.foundation.numeric.Phases;

/**
 * An exponential distribution of the long mean with the probability {@code rare}, else of the short
 * one.
 */
record Hyperexponential(double rare, double longMean, double shortMean)
    implements Distribution, Phases.Source {
  /** The one whose two parts each give half of the mean. */
  static Distribution balanced(double mean, double scv) {
    double rare = 1 / ((scv + 1) * (1 + Math.sqrt((scv - 1) / (scv + 1))));
    return new Hyperexponential(rare, mean / (2 * rare), mean / (2 * (1 - rare)));
  }

  @Override
  public double moment(int order) {
    return mix(mean -> new GammaDistribution(1, mean).moment(order));
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : mix(mean -> FastMath.exp(-x / mean));
  }

  @Override
  public double excess(double x) {
    return mix(mean -> mean * FastMath.exp(-x / mean));
  }

  private double mix(DoubleUnaryOperator ofMean) {
    return rare * ofMean.applyAsDouble(longMean) + (1 - rare) * ofMean.applyAsDouble(shortMean);
  }

  @Override
  public Distribution scaled(double factor) {
    return new Hyperexponential(rare, longMean * factor, shortMean * factor);
  }

  @Override
  public Optional<Phases> phases(int most) {
    double[] rates = {1 / longMean, 1 / shortMean};
    return Optional.of(new Phases(new double[] {rare, 1 - rare}, new double[2][2], rates))
        .filter(all -> all.count() <= most);
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    return () -> (random.nextDouble() < rare ? longMean : shortMean) * exponential.sample();
  }
}
