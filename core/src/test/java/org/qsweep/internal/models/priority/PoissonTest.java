package org.qsweep.internal.models.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.model.Metric;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.Datasets;

/** Every method against the closed forms that hold for Poisson arrivals. */
class PoissonTest {
  static List<Map<String, Double>> references() {
    return Datasets.rows("priority-reference.csv");
  }

  private static String parameters(Map<String, Double> row) {
    return ("{arrival_high: {type: exponential, rate: %s},"
            + " service_high: {type: two-moment, mean: %s, scv: %s},"
            + " arrival_low: {type: exponential, rate: %s},"
            + " service_low: {type: gamma, mean: %s, scv: %s}}")
        .formatted(row.values().toArray());
  }

  @ParameterizedTest
  @MethodSource("references")
  void exactMatchesTheReference(Map<String, Double> row) {
    Agreement.assertClose(
        "sojourn",
        Specs.evaluate(parameters(row), "exact", 1, 1)
            .estimate("exact", "low_sojourn_mean")
            .value(),
        row.get("low_sojourn_mean"),
        1e-9);
  }

  @ParameterizedTest
  @MethodSource("references")
  void simulationAgreesWithExactInEveryMetric(Map<String, Double> row) {
    long jobs = (long) Math.max(500, 600_000 / (2 + row.get("lambda_high")));
    Evaluation point = Specs.evaluate(parameters(row), "exact, simulation", jobs, 24);
    for (Metric metric : Metrics.ALL) {
      if (metric.source() instanceof Metric.Percentile) {
        continue; // The closed form has moments only.
      }
      Agreement.assertAgrees(
          metric.name(),
          point.estimate("simulation", metric.name()),
          point.estimate("exact", metric.name()).value());
    }
  }

  @ParameterizedTest
  @MethodSource("references")
  void summingFallsShortByTheResidualBusyPeriodAndAveragingByTheVarianceToo(
      Map<String, Double> row) {
    double rate = row.get("lambda_high");
    double mean = row.get("mean_high");
    double load = rate * mean;
    double residual = load * mean * (1 + row.get("scv_high")) / (2 * (1 - load) * (1 - load));
    double summed = row.get("low_sojourn_mean") - residual;
    double stretched = row.get("mean_low") / (1 - load);
    double loadLow = row.get("lambda_low") * row.get("mean_low");
    double gap =
        load
            * load
            * (1 + row.get("scv_high"))
            / (rate / row.get("lambda_low") * loadLow * (1 - load) * (1 + row.get("scv_low")));
    Evaluation point =
        Specs.evaluate(parameters(row), "averaging, busy-period-sum, service-sum", 200_000, 32);
    for (String method : List.of("busy-period-sum", "service-sum")) {
      Agreement.assertAgrees(method, point.estimate(method, "low_sojourn_mean"), summed);
      Agreement.assertAgrees(method, point.estimate(method, "low_wait_mean"), summed - stretched);
    }
    Agreement.assertAgrees(
        "averaging",
        point.estimate("averaging", "low_wait_mean"),
        (summed - stretched) / (1 + gap));
  }

  /** Given its service, a job meets a Poisson number of independent M/G/1 busy periods. */
  @Property(tries = 50, seed = "2")
  void exactInterruptionsAreCompoundPoisson(
      @ForAll @DoubleRange(min = 0.01, max = 0.9) double load,
      @ForAll @DoubleRange(min = 0.01, max = 1e6) double alpha,
      @ForAll @DoubleRange(min = 0, max = 9) double scv) {
    Evaluation point =
        Specs.evaluate(
            Specs.station(
                Specs.POISSON,
                Specs.distribution("gamma", scv),
                Specs.POISSON,
                Specs.CONSTANT,
                alpha,
                load,
                0.05),
            "exact",
            1,
            1);
    double periods = alpha * 0.05;
    double cube = Math.pow(1 - load, 3);
    double lengthSquare = Math.pow(load / alpha, 2) * (1 + scv) / cube;
    Map.of(
            "interruption_time_variance", periods * lengthSquare,
            "interruption_count_variance", periods,
            "interruption_count_correlation", load / alpha / (1 - load) / Math.sqrt(lengthSquare),
            "interrupting_jobs_mean", periods / (1 - load),
            "interrupting_jobs_variance", periods * (1 + load * load * scv) / cube)
        .forEach(
            (metric, truth) ->
                assertThat(point.estimate("exact", metric).value() / truth)
                    .as(metric)
                    .isCloseTo(1, within(1e-12)));
  }
}
