package org.qsweep.internal.theory.events;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.distribution.Distribution;

/** The constant 0, which a think time, a backoff or a service before calls may be. */
public enum NoTime implements Distribution {
  INSTANCE;

  @Override
  public double moment(int order) {
    return 0;
  }

  @Override
  public double scv() {
    return 0;
  }

  @Override
  public double survival(double x) {
    return x < 0 ? 1 : 0;
  }

  @Override
  public double quantile(double p) {
    return 0;
  }

  @Override
  public double excess(double x) {
    return 0;
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    return () -> 0;
  }
}
