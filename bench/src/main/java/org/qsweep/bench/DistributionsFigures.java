package org.qsweep.bench;

import java.util.List;
import java.util.SplittableRandom;

/**
 * A task of 16 branches with each distribution of service, against the exponential distribution.
 */
public final class DistributionsFigures {
  private DistributionsFigures() {}

  public static void main(String[] arguments) {
    double exponential = task("exponential, mean: 1");
    Timings.figure("exponential", exponential, "ns a task");
    for (String type : List.of("hyperexponential", "lognormal", "gamma", "weibull")) {
      Timings.atMost(
          type + ", scv 2: a task over that", task(type + ", mean: 1, scv: 2") / exponential, 2.5);
    }
    List<Double> times =
        new SplittableRandom(1).doubles(1000).map(u -> Math.pow(Math.log(u), 2)).boxed().toList();
    Timings.atMost(
        "empirical, 1,000 times", task("empirical, mean: 1, values: " + times) / exponential, 2.5);
  }

  private static double task(String distribution) {
    return Timings.nanos(
        BranchesBenchmark.class, "branches", "size=16", "distribution=" + distribution);
  }
}
