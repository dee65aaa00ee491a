package org.qsweep.internal.models.varyingqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.internal.models.varyingqueue.Queues.exact;
import static org.qsweep.internal.models.varyingqueue.Queues.exponential;
import static org.qsweep.internal.models.varyingqueue.Queues.solve;
import static org.qsweep.internal.models.varyingqueue.Queues.value;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.model.Metric;

class ExactTest {
  private static final String FIVE = exponential("service", 5) + ", target: 0.5";

  /** The values are from an independent solution of the forward equations. */
  @Test
  void matchesTheReferenceValues() {
    check(
        "schedule: {length: 30, rate: [1, 2.5, 4, 2], servers: [7, 13, 19, 11]}"
            + FIVE
            + exponential("patience", 8),
        new double[][] {
          {0.33686148, 0.50909483, 0.74204325},
          {0.38595912, 1.04427325, 0.71960731},
          {0.55187697, 2.35948708, 0.58379762},
          {0.54104118, 1.60970577, 0.56979948}
        });
    check(
        "schedule: {length: 30, rate: [0.6, 2, 3.4, 1.5, 0.5], servers: [5, 12, 16, 10, 6], start: empty}"
            + FIVE,
        new double[][] {
          {0.14677096, 0.16260762, 0.88691459},
          {0.25783028, 0.75140665, 0.81166371},
          {0.64814437, 5.24119875, 0.44034463},
          {0.64690306, 6.38281998, 0.40738648},
          {0.2611685, 1.61488027, 0.77031148}
        });
  }

  private static void check(String parameters, double[][] expected) {
    Evaluation point = exact(parameters);
    List<String> metrics = List.of("wait_probability", "in_queue_mean", "service_level");
    for (int i = 0; i < expected.length; i++) {
      for (int m = 0; m < metrics.size(); m++) {
        assertThat(value(point, "exact", i + 1, metrics.get(m)))
            .as("%s in %d", metrics.get(m), i + 1)
            .isCloseTo(expected[i][m], within(1e-6));
      }
    }
  }

  @Test
  void aConstantScheduleIsTheSteadyQueueUnderEveryMethod() {
    for (String patience : List.of("", exponential("patience", 3), exponential("patience", 400))) {
      for (double length : new double[] {0.7, 30, 3000}) {
        Evaluation steady =
            Evaluation.of(
                "{model: queue, methods: [exact], parameters: {lambda: 1.8, servers: 10"
                    + FIVE
                    + patience
                    + "}}");
        Evaluation point =
            solve(
                "schedule: {length: "
                    + length
                    + ", rate: [1.8, 1.8], servers: 10}"
                    + FIVE
                    + patience,
                "methods: [sipp, lag-sipp, mol, exact]");
        for (String method : List.of("sipp", "lag-sipp", "mol", "exact")) {
          for (Metric metric : Metrics.ALL.subList(0, Metrics.ALL.size() - 1)) {
            double expected = steady.estimate("exact", metric.name()).value();
            for (int period : new int[] {0, 2}) {
              assertThat(value(point, method, period, metric.name()))
                  .as("%s %s %s %s", method, metric.name(), length, patience)
                  .isCloseTo(expected, within(1e-6 * Math.max(1, expected)));
            }
          }
        }
      }
    }
  }

  /**
   * The two sides come from different calculations: the waits across periods, and the queue within
   * each.
   */
  @Test
  void littlesLawHoldsOverRandomPeriodicSchedules() {
    Random random = new Random(26);
    for (int trial = 0; trial < 12; trial++) {
      int[] servers = random.ints(2 + random.nextInt(4), 0, 25).toArray();
      servers[0] += 3;
      double[] rates = random.doubles(servers.length).toArray();
      double scale =
          (0.4 + 0.5 * random.nextDouble())
              * IntStream.of(servers).sum()
              / 5
              / DoubleStream.of(rates).sum();
      String parameters =
          "schedule: {length: "
              + (1 + random.nextInt(40))
              + ", rate: "
              + Arrays.toString(rates)
              + ", scale: "
              + scale
              + ", servers: "
              + Arrays.toString(servers)
              + "}"
              + FIVE
              + (trial % 2 == 0 ? "" : exponential("patience", 1 + random.nextInt(30)));
      Evaluation point = exact(parameters);
      double rate = scale * DoubleStream.of(rates).average().orElseThrow();
      double queue = value(point, "exact", 0, "in_queue_mean");
      assertThat(rate * value(point, "exact", 0, "wait_mean"))
          .as(parameters)
          .isCloseTo(queue, within(1e-7 * Math.max(1, queue)));
      assertThat(value(point, "exact", 0, "in_system_mean") - queue)
          .as(parameters)
          .isCloseTo(5 * value(point, "exact", 0, "throughput"), within(1e-6));
    }
  }

  @Test
  void jobsWaitThroughAClosedPeriod() {
    Evaluation point =
        exact("schedule: {length: 10, rate: [1, 0], servers: [0, 80], start: empty}, target: 4");
    assertThat(value(point, "exact", 1, "wait_mean")).isCloseTo(5, within(1e-6));
    assertThat(value(point, "exact", 1, "wait_p95")).isCloseTo(9.5, within(1e-6));
    assertThat(value(point, "exact", 1, "service_level")).isCloseTo(0.4, within(1e-6));
    assertThat(point.find("exact", "", 2, "service_level")).isEmpty();
  }

  /** The example of Green, Kolesar and Soares, with the sine wave in steps of six minutes. */
  @Test
  void thePeakComesLaterAndLowerThanErlangCSays() {
    Evaluation point =
        solve(
            "schedule: {length: 0.1, rate: {mean: 1.5, amplitude: 0.5, periods: 240}, servers: 12}"
                + exponential("service", 4),
            "methods: [sipp, mol, exact]");
    Map.of("exact", 0.129, "sipp", 0.266, "mol", 0.147)
        .forEach(
            (method, peak) ->
                assertThat(
                        IntStream.rangeClosed(1, 240)
                            .mapToDouble(i -> value(point, method, i, "wait_probability"))
                            .max()
                            .orElseThrow())
                    .as(method)
                    .isCloseTo(peak, within(5e-4)));
  }

  @Test
  void declinesPastItsSize() {
    assertThat(
            solve(
                    "schedule: {length: 1e6, rate: [9000, 11000], servers: 10500}",
                    "methods: [exact]")
                .message())
        .contains("too large");
  }
}
