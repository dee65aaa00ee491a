package org.qsweep.distribution;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The distribution whose density rises in a line from {@code low} to {@code mode}, and falls to the
 * end.
 */
record Triangular(double low, double mode, double high) implements Distribution {
  /** A sum of positive terms, which needs no special case where the mode is at an end. */
  @Override
  public double moment(int order) {
    double sum = 0;
    for (int i = 0; i <= order; i++) {
      for (int j = 0; i + j <= order; j++) {
        sum += FastMath.pow(low, i) * FastMath.pow(mode, j) * FastMath.pow(high, order - i - j);
      }
    }
    return 2 * sum / (order + 1) / (order + 2);
  }

  @Override
  public double mean() {
    return (low + mode + high) / 3;
  }

  @Override
  public double variance() {
    double rise = mode - low;
    double fall = high - mode;
    return (rise * rise + rise * fall + fall * fall) / 18;
  }

  @Override
  public double survival(double x) {
    if (x <= low || x >= high) {
      return x <= low ? 1 : 0;
    }
    return x < mode
        ? 1 - (x - low) / (high - low) * (x - low) / (mode - low)
        : (high - x) / (high - low) * (high - x) / (high - mode);
  }

  @Override
  public double excess(double x) {
    return x < mode
        ? Math.max(0, mean() - x + cdf(x) * (x - low) / 3)
        : survival(x) * Math.max(0, high - x) / 3;
  }

  @Override
  public double quantile(double p) {
    return p * (high - low) < mode - low
        ? low + Math.sqrt(p * (high - low) * (mode - low))
        : Math.max(low, high - Math.sqrt((1 - p) * (high - low) * (high - mode)));
  }

  @Override
  public double[] breakpoints() {
    return DoubleStream.of(low, mode, high).distinct().toArray();
  }

  @Override
  public Distribution scaled(double factor) {
    return new Triangular(low * factor, mode * factor, high * factor);
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    return () -> quantile(random.nextDouble());
  }
}
