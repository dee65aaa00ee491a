package org.qsweep.internal.models.priority;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Draws the interruption time of a low job from the gamma distribution with a mean and a variance
 * that are proportional to its service. Zadorozhnyi's normal distribution would go negative for
 * short jobs.
 */
final class InterruptionTimes {
  private final double stretch;
  private final double scale;
  private final double shapeRate;
  private final UniformRandomProvider random;
  private final ContinuousSampler normal;
  private final ContinuousSampler exponential;

  /** Takes the mean and the variance for each unit of service. */
  InterruptionTimes(double stretch, double stretchVariance, UniformRandomProvider random) {
    this.stretch = stretch;
    this.scale = stretchVariance / stretch;
    this.shapeRate = stretch / scale;
    this.random = random;
    this.normal = ZigguratSampler.NormalizedGaussian.of(random);
    this.exponential = ZigguratSampler.Exponential.of(random);
  }

  double next(double service) {
    if (scale == 0 || service == 0) {
      return stretch * service;
    }
    double shape = shapeRate * service;
    return shape < 1
        ? scale * gamma(shape + 1) * FastMath.exp(-exponential.sample() / shape)
        : scale * gamma(shape);
  }

  /**
   * Marsaglia and Tsang's method for a shape of 1 or more. The library's sampler fixes its shape
   * when it is built, and here each job has its own.
   */
  private double gamma(double shape) {
    double mode = shape - 1.0 / 3;
    double spread = 1 / Math.sqrt(9 * mode);
    while (true) {
      double z = normal.sample();
      double root = 1 + spread * z;
      double cube = root * root * root;
      double uniform = random.nextDouble();
      double square = z * z;
      if (root > 0
          && (uniform < 1 - 0.0331 * square * square
              || FastMath.log(uniform) < square / 2 + mode * (1 - cube + FastMath.log(cube)))) {
        return mode * cube;
      }
    }
  }
}
