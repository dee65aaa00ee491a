package org.qsweep.internal.theory.events;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.qsweep.distribution.Distribution;

/** The draws from one distribution. They are made in batches, which keeps the calls predictable. */
final class Draws {
  private static final int BATCH = 64;

  final double mean;
  final double variance;
  private final DoubleSupplier sampler;
  private final double[] batch = new double[BATCH];
  private int taken = BATCH;

  Draws(Distribution distribution, UniformRandomProvider random) {
    mean = distribution.mean();
    variance = distribution.variance();
    sampler = distribution.sampler(random);
  }

  double next() {
    if (taken == BATCH) {
      refill();
    }
    return batch[taken++];
  }

  private void refill() {
    for (int i = 0; i < BATCH; i++) {
      batch[i] = sampler.getAsDouble();
    }
    taken = 0;
  }
}
