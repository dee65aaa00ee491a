package org.qsweep.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A normal variate, given that it is above 0.
 *
 * @param location the mean before the cut; above 0, so that more than half of the distribution is
 *     kept
 * @param spread the standard deviation before the cut
 * @param kept the share of the normal distribution that lies above 0
 */
record CutNormal(double location, double spread, double kept) implements Distribution {
  static Distribution of(double location, double scv) {
    double spread = location * Math.sqrt(scv);
    return new CutNormal(location, spread, tail(-location / spread));
  }

  /** P(Z &gt; z) of the standard normal distribution. */
  static double tail(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  private static double density(double z) {
    return FastMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** How far the cut moves the mean. */
  private double lift() {
    return spread * density(location / spread) / kept;
  }

  /** Integration by parts gives m(k) = location · m(k − 1) + (k − 1) · spread² · m(k − 2). */
  @Override
  public double moment(int order) {
    double before = 1;
    double moment = location + lift();
    for (int k = 2; k <= order; k++) {
      double next = location * moment + (k - 1) * spread * spread * before;
      before = moment;
      moment = next;
    }
    return moment;
  }

  @Override
  public double variance() {
    return spread * spread - lift() * mean();
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Math.min(1, tail((x - location) / spread) / kept);
  }

  @Override
  public double excess(double x) {
    double z = (x - location) / spread;
    return z > 40 ? 0 : Math.max(0, spread * (density(z) - z * tail(z)) / kept);
  }

  @Override
  public Distribution scaled(double factor) {
    return new CutNormal(location * factor, spread * factor, kept);
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    return () -> {
      double x;
      do {
        x = location + spread * normal.sample();
      } while (x <= 0);
      return x;
    };
  }
}
