package org.qsweep.testing;

import java.util.Random;

/** Distributions of every type, for property tests. */
public final class RandomDistributions {
  private RandomDistributions() {}

  /**
   * The YAML of a distribution with this mean, whose tail is light enough for a short simulation.
   */
  public static String withMean(Random random, double mean) {
    return switch (random.nextInt(9)) {
      case 0 -> "{type: deterministic, mean: %s}".formatted(mean);
      case 1 -> "{type: erlang, k: %s, mean: %s}".formatted(2 + random.nextInt(8), mean);
      case 2 -> "{type: two-moment, scv: %s, mean: %s}".formatted(random.nextDouble(0.1, 4), mean);
      case 3 -> "{type: lognormal, scv: %s, mean: %s}".formatted(random.nextDouble(0.1, 1), mean);
      case 4 -> "{type: weibull, scv: %s, mean: %s}".formatted(random.nextDouble(0.1, 2), mean);
      case 5 -> "{type: uniform, low: %s, high: %s}".formatted(mean / 4, 1.75 * mean);
      case 6 -> "{type: pareto, shape: %s, mean: %s}".formatted(random.nextDouble(9, 20), mean);
      case 7 -> "{type: empirical, values: [0, %s, %s]}".formatted(0.7 * mean, 2.3 * mean);
      default -> "{type: exponential, mean: %s}".formatted(mean);
    };
  }
}
