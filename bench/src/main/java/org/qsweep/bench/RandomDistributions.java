package org.qsweep.bench;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Random distributions with a given mean, as the YAML of a spec. */
final class RandomDistributions {
  private final Random random;

  RandomDistributions(Random random) {
    this.random = random;
  }

  /** Exponential times. */
  String poisson(double mean) {
    return "{type: exponential, mean: %s}".formatted(mean);
  }

  /** A phase-type distribution of moderate variability. */
  String phases(double mean) {
    return switch (random.nextInt(3)) {
      case 0 -> poisson(mean);
      case 1 -> "{type: erlang, k: %s, mean: %s}".formatted(2 + random.nextInt(2), mean);
      default -> "{type: hyperexponential, scv: %s, mean: %s}".formatted(scale(1.2, 4), mean);
    };
  }

  /** A distribution in which rare long times matter. */
  String rareLong(double mean) {
    return switch (random.nextInt(7)) {
      case 0, 1 -> "{type: lognormal, scv: %s, mean: %s}".formatted(scale(1, 30), mean);
      case 2 -> "{type: pareto, shape: %s, mean: %s}".formatted(scale(2.1, 8), mean);
      case 3 -> "{type: weibull, scv: %s, mean: %s}".formatted(scale(2, 30), mean);
      case 4 -> "{type: hyperexponential, scv: %s, mean: %s}".formatted(scale(5, 300), mean);
      default -> twoScales(mean);
    };
  }

  /** Exponential times, of which one in a thousand to one in 10⁸ is far longer. */
  String twoScales(double mean) {
    double rare = scale(1e-8, 1e-3);
    double length = scale(10, 3 / Math.sqrt(rare));
    double rate = (1 - rare + rare * length) / mean;
    return "{type: phase-type, alpha: [%s, %s], t: [[%s, 0], [0, %s]]}"
        .formatted(1 - rare, rare, -rate, -rate / length);
  }

  /** Nearly constant times. */
  String narrow(double mean) {
    double cv = scale(0.002, 0.1);
    return random.nextInt(4) == 0
        ? "{type: uniform, low: %s, high: %s}".formatted(mean * (1 - cv), mean * (1 + cv))
        : "{type: %s, cv: %s, mean: %s}"
            .formatted(
                List.of("normal", "lognormal", "shifted-exponential").get(random.nextInt(3)),
                cv,
                mean);
  }

  /** A few distinct values. */
  String discrete(double mean) {
    StringJoiner values = new StringJoiner(", ");
    for (int left = 2 + random.nextInt(30); left > 0; left--) {
      values.add(Long.toString(Math.round(scale(1, 20))));
    }
    return "{type: empirical, values: [%s], mean: %s}".formatted(values, mean);
  }

  /** Narrow or discrete times. */
  String lumpy(double mean) {
    return random.nextBoolean() ? narrow(mean) : discrete(mean);
  }

  String any(double mean) {
    return switch (random.nextInt(3)) {
      case 0 -> phases(mean);
      case 1 -> rareLong(mean);
      default -> lumpy(mean);
    };
  }

  /** A number whose logarithm is uniform. */
  double scale(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
