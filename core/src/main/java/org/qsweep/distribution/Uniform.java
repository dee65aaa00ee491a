package org.qsweep.distribution;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;

/** The uniform distribution between two ends. */
record Uniform(double low, double high) implements Distribution {
  @Override
  public double moment(int order) {
    double sum = 0;
    for (int i = 0; i <= order; i++) {
      sum += FastMath.pow(low, i) * FastMath.pow(high, order - i);
    }
    return sum / (order + 1);
  }

  @Override
  public double variance() {
    return (high - low) * (high - low) / 12;
  }

  @Override
  public double survival(double x) {
    return Math.max(0, Math.min(1, (high - x) / (high - low)));
  }

  @Override
  public double excess(double x) {
    return x <= low ? mean() - x : survival(x) * Math.max(0, high - x) / 2;
  }

  @Override
  public double[] breakpoints() {
    return new double[] {low, high};
  }

  @Override
  public Distribution scaled(double factor) {
    return new Uniform(low * factor, high * factor);
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    return () -> low + (high - low) * random.nextDouble();
  }
}
