package org.qsweep.internal.engine.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.testing.Agreement.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.InputException;

class PublishedFormulasTest {
  private static Evaluation with(String parameters, String more, String formulas) {
    return Evaluation.of(
        "{model: k-fork-join, parameters: {%s}, methods: [varki-bound], %s formulas: [%s]}"
            .formatted(parameters, more, formulas));
  }

  private static Evaluation of(String expression) {
    return with(
        "branches: 4, need: 2, load: 0.25, tail_at: 7, arrival: {type: exponential}, service: {type: exponential, mean: 2}",
        "",
        "{name: mine, value: '%s'}".formatted(expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sin(pi / 6) + cos(π) | -0.5
      gamma(6) + gamma(0.5)^2 / pi + gamma(-0.5) / sqrt(pi) | 119
      gamma(30.5) / gamma(29.5) | 29.5
      choose(52, 5) + choose(3, 4) + choose(0, 0) | 2598961
      sum(i, 1, 4, sum(j, i, 4, i * j)) | 65
      product(j, 1, 5, j) + sum(j, 1, 0, 7) + product(j, 1, 0, 7) | 121
      sum(need, 1, need, need) + need | 5
      sum(j, 0, need - 1, 1 / ((branches - j) * service.rate - arrival.rate)) / varki_bound | 1
      service.quantile(service.cdf(3)) + service.moment(3) | 51
      arrival.moment(2) | 128
      tail_at * load | 1.75
      """)
  void itHasTheValueWorkedOutByHand(String expression, double value) {
    assertClose(expression, of(expression).estimate("mine", "response_mean").value(), value, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum(j, 1, 1e15, j)",
        "sum(i, 1, 1e5, sum(j, 1, 1e5, 1))",
        "sum(j, 1, 2.5, j)",
        "sum(j, 1, inf, j)"
      })
  void aSumOutOfBoundsHasNoValue(String expression) {
    assertThat(of(expression).message()).contains("mine declined", "at most 1,000,000 terms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sum(1, 2, 3, 4) | the name of a counter
      sum(j, 1, 3) | as in sum(j, 1, n, 1 / j)
      sum(j, 1, j, 1) | unknown name 'j'
      service.quantile | is a function
      service.median(1) | service.quantile
      branches.cdf(1) | unknown name
      varki_bound.wait_mean | unknown metric 'wait_mean'
      simulation.response_mean | has random results
      mine.response_p99 | in a cycle
      """)
  void aMistakeIsNamed(String expression, String cause) {
    assertThatThrownBy(() -> of(expression))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFormulaUsesOtherMetricsOfMethodsAndOfItself() {
    Evaluation point =
        with(
            "branches: 1, load: 0.5",
            "",
            "{name: mine, value: exact.response_p99 / log(100)}, {name: mine, metric: response_p50, value: mine.response_mean * log(2)}");
    assertClose("median", point.estimate("mine", "response_p50").value(), 2 * Math.log(2), 1e-9);
  }

  @Test
  void theSpecsOwnNamesWin() {
    Evaluation point =
        with(
            "branches: 1, load: 0.5",
            "grid: {pi: [3], gamma: [4]}, define: {sum: 5},",
            "{name: mine, value: pi + gamma(gamma) + sum}");
    assertThat(point.estimate("mine", "response_mean").value()).isEqualTo(14);
  }

  @Test
  void aParameterUsesTheQuantileOfAnAxis() {
    Evaluation point =
        Evaluation.of(
            "{model: queue, methods: [exact], grid: {service: [{type: exponential, mean: 2}]}, parameters: {load: 0.5, tail_at: $service.quantile(0.99)}}");
    assertClose("tail", point.estimate("exact", "response_tail").value(), 0.1, 1e-9);
  }
}
