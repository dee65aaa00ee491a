package org.qsweep.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.foundation.text.Quantity;
import org.qsweep.testing.Sweeps;

class UnitsTest {
  private static List<String> ids(String spec) {
    return Sweeps.outcomes(spec).stream()
        .peek(outcome -> assertThat(outcome.status().word()).isEqualTo("ok"))
        .map(PointOutcome::point)
        .map(point -> point.id() + point.cells())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "20ms, 0.02",
    "1.5 min, 90",
    "2h, 7200",
    "1e3us, 0.001",
    "36/h, 0.01",
    "90/30min, 0.05",
    "5/ms, 5000"
  })
  void aQuantityHasTheBitsOfItsNumber(String typed, double number) {
    assertThat(Quantity.parse(typed)).isEqualTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ms", "2M", "5x", "1/0h", "1/x", "1.2.3s", "1e999s"})
  void otherTextsAreNoNumbers(String typed) {
    assertThat(Quantity.parse(typed)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parameters: {lambda: 36/h, target: 20s, service: {type: gamma, mean: 1min, sd: 30s}} | parameters: {lambda: 0.01, target: 20, service: {type: gamma, mean: 60, sd: 30}}
          parameters: {load: 0.5, service: {type: uniform, low: 1ms, high: 2ms}} | parameters: {load: 0.5, service: {type: uniform, low: 0.001, high: 0.002}}
          parameters: {load: 0.5}, grid: {target: [1s, 200ms, 0.5]} | parameters: {load: 0.5}, grid: {target: [0.2, 0.5, 1]}
          grid: {lambda: {from: 6/min, to: 18/min, step: 6/min}} | grid: {lambda: [0.1, 0.2, 0.3]}
          parameters: {load: 0.5, target: 250ms * $k}, grid: {k: [1, 2, 4]}, where: k * 1s < 3000ms | parameters: {load: 0.5, target: 0.25 * $k}, grid: {k: [1, 2]}
          """)
  void aSpecWithUnitsIsTheSpecInSeconds(String withUnits, String without) {
    String spec = "{model: queue, methods: [erlang], %s}";
    assertThat(ids(spec.formatted(withUnits))).isEqualTo(ids(spec.formatted(without)));
  }

  @Test
  void aLimitMayHaveAUnit() {
    String spec =
        "{model: queue, methods: [exact], parameters: {load: 0.5}, criteria: [{name: sla, test: limit, metric: wait_mean, at_most: %s}]}";
    assertThat(Evaluation.of(spec.formatted("1100ms")).verdict("exact", "sla")).isEqualTo("valid");
    assertThat(Evaluation.of(spec.formatted("900ms")).verdict("exact", "sla")).isEqualTo("invalid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lambda: 20ms | must be a rate
          load: 0.5, service: {type: exponential, mean: 100/h} | must be a time
          load: 20ms | must be a finite number
          load: 0.5, servers: 2s | must be a whole number
          """)
  void aUnitOfTheWrongKindIsRefused(String parameters, String cause) {
    assertThatThrownBy(() -> Evaluation.of("{model: queue, parameters: {" + parameters + "}}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aNameThatLooksLikeATimeStaysAName() {
    assertThat(Value.parse("{name: 2d, after: [1s]}", "").canonical())
        .isEqualTo("{after=['2:1s,],name='2:2d,}");
  }
}
