package org.qsweep.internal.models.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.Forecast;
import org.qsweep.testing.Agreement;

/** Parameters, declined points and the forecast. */
class PriorityTest {
  private static final String HEAVY = "{type: pareto, shape: 1.8}";
  private static final List<String> METHODS =
      List.of("averaging", "busy-period-sum", "service-sum", "exact", "simulation");
  private static final String FOUR_DISTRIBUTIONS =
      """
      model: priority
      parameters:
        arrival_high: {type: exponential, rate: 10}
        service_high: {type: exponential, mean: 0.05}
        arrival_low: {type: exponential, rate: 1}
        service_low: {type: exponential, mean: 0.4}
      methods: [exact]
      """;

  @Test
  void alphaAndLoadsSetTheMeansThatAreLeftOut() {
    PreemptiveServer station =
        Specs.system(
            """
            {arrival_low: {type: exponential, rate: 0.5}, arrival_high: {type: erlang, k: 2},
             service_high: {type: uniform, low: 1, high: 3}, service_low: {type: exponential},
             alpha: 20, load_high: 0.5, load_low: 0.2}
            """);
    assertThat(station.high().arrival().mean()).isEqualTo(0.1);
    assertThat(station.high().service().mean()).isEqualTo(0.05);
    assertThat(station.high().service().scv()).isCloseTo(1.0 / 12, within(1e-15));
    assertThat(station.low().service().mean()).isEqualTo(0.4);
  }

  @Test
  void fourDistributionsFillTheColumnsOfAlphaAndTheLoads() {
    Sweep sweep = Specs.sweep(FOUR_DISTRIBUTIONS);
    assertThat(sweep.points().columns())
        .extracting(Column::name)
        .containsExactly("point_id", "alpha", "load_high", "load_low");
    assertThat(sweep.points().at(sweep.grid().ranks(0)).cells()).endsWith(10.0, 0.5, 0.4);
  }

  @Test
  void anAxisNamedAlphaMayAlsoBeTheRate() {
    String spec = FOUR_DISTRIBUTIONS.replace("rate: 10", "rate: $alpha") + "grid: {alpha: [10]}";
    assertThat(Evaluation.of(spec).estimate("exact", "low_sojourn_mean").value())
        .isCloseTo(4.5, within(1e-12));
  }

  @Test
  void aTypedMeanIsNeverOverridden() {
    assertThatThrownBy(
            () ->
                Evaluation.of(
                    FOUR_DISTRIBUTIONS.replace("parameters:", "parameters:\n  alpha: 20")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "spec:4", "alpha sets the mean of arrival_high to 0.05", "given as 0.1");
    Evaluation point = Evaluation.of(FOUR_DISTRIBUTIONS + "grid: {load_low: [0.3]}");
    assertThat(point.status()).isEqualTo("invalid");
    assertThat(point.message()).contains("leave out load_low");
  }

  @Test
  void aDistributionWithoutAMeanNeedsItsParameter() {
    assertThatThrownBy(() -> Evaluation.of(FOUR_DISTRIBUTIONS.replace(", mean: 0.05", "")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("service_high", "give mean or rate, or the parameter load_high");
  }

  @Test
  void theTwoLoadsTogetherMustBeBelowOne() {
    assertThat(Evaluation.of(FOUR_DISTRIBUTIONS.replace("mean: 0.4", "mean: 0.5")).status())
        .isEqualTo("unstable");
  }

  @ParameterizedTest
  @CsvSource({
    "0, arrival_high, averaging simulation",
    "1, service_high, ''",
    "2, arrival_low, averaging busy-period-sum service-sum simulation",
    "3, service_low, ''"
  })
  void aDistributionWithoutVarianceIsDeclinedWhereItIsNeeded(
      int index, String name, String running) {
    String[] distributions = {Specs.POISSON, Specs.POISSON, Specs.POISSON, Specs.POISSON};
    distributions[index] = HEAVY;
    Evaluation point =
        Specs.evaluate(
            Specs.station(
                distributions[0],
                distributions[1],
                distributions[2],
                distributions[3],
                2,
                0.1,
                0.1),
            String.join(", ", METHODS),
            100,
            2);
    for (String method : METHODS) {
      if (List.of(running.split(" ")).contains(method)) {
        assertThat(point.estimate(method, "low_sojourn_mean").value()).isFinite().isPositive();
      } else {
        assertThat(point.find(method, "", "low_sojourn_mean")).isEmpty();
        assertThat(point.message())
            .containsPattern(
                method
                    + " declined: [^;]*"
                    + name
                    + " (has no finite variance|is not exponential)");
      }
    }
  }

  @Test
  void aTailThatSpoilsIntervalsIsPointedOut() {
    String station =
        Specs.station(
            Specs.POISSON, Specs.POISSON, Specs.POISSON, "{type: pareto, shape: 3}", 2, 0.1, 0.1);
    assertThat(
            Specs.evaluate(station, "exact, simulation", 100, 2)
                .estimate("simulation", "low_wait_mean")
                .warning())
        .startsWith("this value depends on rare long times");
  }

  @Test
  void onlyTheDirectSimulationIsForecastToCostMoreWithAlpha() {
    assertThat(seconds("simulation", 1e5) / seconds("simulation", 1e3)).isBetween(95.0, 100.0);
    for (String method : METHODS.subList(0, 3)) {
      assertThat(seconds(method, 1e5) / seconds(method, 1e3)).isCloseTo(1, within(0.001));
    }
  }

  private static double seconds(String method, double alpha) {
    String station =
        Specs.station(
            Specs.distribution("gamma", 2),
            Specs.POISSON,
            Specs.POISSON,
            Specs.POISSON,
            alpha,
            0.5,
            0.3);
    return Forecast.of(Specs.sweep(Specs.spec(station, method, 100_000, 16)), 1).coreSeconds();
  }

  @Test
  void summingReachesAnAlphaThatTheSimulationDeclines() {
    String station =
        Specs.station(Specs.POISSON, Specs.POISSON, Specs.POISSON, Specs.POISSON, 1e30, 0.5, 0.2);
    Evaluation point = Specs.evaluate(station, "service-sum, simulation", 20_000, 16);
    assertThat(point.message()).startsWith("simulation declined: alpha is above 1e9");
    Agreement.assertAgrees("M/M/1", point.estimate("service-sum", "low_sojourn_mean"), 0.4 / 0.6);
  }
}
