package org.qsweep.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.evaluation.Evaluation;

/**
 * The exact solution of a week of half-hours against the simulation that would match it to ±0.01 in
 * every period.
 */
public final class PeriodsFigures {
  private static final int PERIODS = 336;
  private static final int WEEKS = 48;
  private static final double WANTED = 0.01;

  private PeriodsFigures() {}

  public static void main(String[] arguments) {
    week("no patience", "");
    week("patience", ", patience: {type: exponential, mean: 8min}");
  }

  private static void week(String name, String patience) {
    double[] counts =
        IntStream.range(0, PERIODS)
            .mapToDouble(
                i -> Math.rint((i < 240 ? 1 : 0.6) * (620 - 520 * Math.cos(2 * Math.PI * i / 48))))
            .toArray();
    String spec =
        "{model: varying-queue, parameters: {schedule: {length: 30min, count: "
            + Arrays.toString(counts)
            + ", servers: {rule: %s, service_level: 0.8}}, service: {type: exponential, mean: 5min}, target: 20s"
            + patience
            + "}, methods: [%s], simulation: {replications: %d, jobs: %d}}";
    long jobs = (long) (DoubleStream.of(counts).sum() * WEEKS / 8) - 1;
    double exact = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 3; round++) {
      double start = seconds();
      Evaluation.of(spec.formatted("mol", "exact", 1, 1)).estimate("exact", "service_level");
      exact = Math.min(exact, seconds() - start);
    }
    Evaluation.of(spec.formatted("mol", "simulation", 2, 1));
    double start = seconds();
    Evaluation simulated = Evaluation.of(spec.formatted("mol", "simulation", 8, jobs));
    // The warm-up of one week in seven is left out, since a long run would hardly have one.
    double simulation = (seconds() - start) * WEEKS / (WEEKS + 8);
    double[] errors =
        IntStream.rangeClosed(1, PERIODS)
            .mapToDouble(
                i ->
                    simulated
                        .find("simulation", "", i, "service_level")
                        .orElseThrow()
                        .standardError())
            .sorted()
            .toArray();
    // The largest of many noisy standard errors would overstate the need, so the upper quartile
    // stands for it.
    double needed = simulation * Math.pow(1.96 * errors[3 * PERIODS / 4] / WANTED, 2);
    Timings.figure(
        name + ": most servers",
        IntStream.rangeClosed(1, PERIODS)
            .mapToDouble(i -> simulated.find("simulation", "", i, "servers").orElseThrow().value())
            .max()
            .orElseThrow(),
        "");
    Timings.figure(name + ": exact, every metric", exact, "s");
    Timings.figure(name + ": simulation to ±0.01, scaled from " + WEEKS + " weeks", needed, "s");
    Timings.atMost(name + ": time of exact over that of simulation", exact / needed, 0.1);
    start = seconds();
    Evaluation.of(spec.formatted("exact", "sipp", 1, 1)).estimate("sipp", "servers");
    Timings.figure(name + ": staffing by the rule exact", seconds() - start, "s");
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
