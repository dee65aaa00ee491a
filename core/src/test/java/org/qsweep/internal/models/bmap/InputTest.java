package org.qsweep.internal.models.bmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.InputException;

class InputTest {
  private static Evaluation evaluate(String d) {
    return Cases.evaluate(d, Cases.EXPONENTIAL, 0.5, "exact");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [[[-2, 1], [1, -2]], [[1, 0], [1]]]; D_1 row 2 has a length of 1
          [[[-2, 1], [1, -2, 0]], [[1, 0], [0, 1]]]; D_0 row 2 has a length of 3
          [[[-2, 1], [1, -2]], [[1, 0]]]; D_1 row 2 is missing
          [[[-1]], [[0.5]], [[0.5], [0]]]; D_2 row 2 is one too many
          [[[-2, 1], [1, -2]], [[1, 0], [-1, 2]]]; D_1 row 2, column 1 must be a rate of 0 or more
          [[[-2, -1], [1, -2]], [[3, 0], [0, 1]]]; D_0 row 1, column 2 must be a rate of 0 or more
          [[[1]], [[1]]]; D_0 row 1, column 1 must be below 0
          [[[-1]], [[auto]]]; D_1 row 1, column 1 must be a rate
          [[[-1]], [[.nan]]]; D_1 row 1, column 1 must be a rate
          [[[auto]], [[1e200]]]; D_1 row 1, column 1 must be 0, or of a size
          [[[-2, 1], [1, -2]], [[1, 0], [0, 1.1]]]; D_0 row 2 and the same row of the other matrices sum to 0.1
          [[[-1.001]], [[1]]]; should be -1, or auto
          [[[-1e7, 1], [1, -2]], [[1e7, 0], [0, 1]]]; D_0 row 1 and the same row
          [[[-2, 1], [0, -1]], [[1, 0], [0, 1]]]; reducible: from the phase of row 2 it can never reach the phase of row 1
          [[[-1, 0], [1, -2]], [[1, 0], [0, 1]]]; reducible: from the phase of row 1 it can never reach the phase of row 2
          [[[-1, 1], [1, -1]], [[0, 0], [0, 0]]]; no job ever arrives
          [[[-1]]]; must be a list of the matrices
          7; must be a list of the matrices
          [-1, 1]; D_0 must be a list of rows
          [[-1], [1]]; D_0 row 1 must be a list of rates
          [[], []]; D_0 has 0 rows
          """)
  void aWrongMatrixIsRefusedByName(String d, String message) {
    assertThatThrownBy(() -> evaluate(d))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[[-0.3]], [[0.1]], [[0.1]], [[0.1]]]",
        "[[[-1]], [[0.3333]], [[0.3333]], [[0.3333]]]",
        "[[[-3.0000001]], [[1]], [[1]], [[1]]]",
        "[[[auto]], [[1e-30]], [[1e-30]], [[1e-30]], [[0]]]"
      })
  void theRoundingOfTypedDecimalsDoesNoHarm(String d) {
    assertClose("wait", evaluate(d).estimate("exact", "wait_mean").value(), 1 + 4.0 / 3, 1e-12);
  }

  @Test
  void anOverloadedServerIsUnstableUnlessTheLoadRescalesIt() {
    String spec =
        "{model: bmap, methods: [exact], parameters: {d: [[[-2]], [[2]]], service: %s%s}}";
    assertThat(Evaluation.of(spec.formatted(Cases.EXPONENTIAL, "")).status()).isEqualTo("unstable");
    assertThat(Evaluation.of(spec.formatted(Cases.EXPONENTIAL, ", load: 1")).status())
        .isEqualTo("unstable");
    Evaluation scaled = Evaluation.of(spec.formatted(Cases.EXPONENTIAL, ", load: 0.75"));
    assertClose("mean", scaled.estimate("exact", "in_system_mean").value(), 3, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-40, 1e-6, 1e6, 1e40})
  void noResultDependsOnTheUnitOfTime(double mean) {
    String distribution = "{type: lognormal, scv: 2, mean: %s}";
    Evaluation unit = Cases.evaluate(Cases.MIXED, distribution.formatted(1), 0.8, "exact");
    Evaluation scaled = Cases.evaluate(Cases.MIXED, distribution.formatted(mean), 0.8, "exact");
    for (String metric : List.of("in_system_mean", "departure_in_system_mean", "in_system_p99")) {
      assertClose(
          metric,
          scaled.estimate("exact", metric).value(),
          unit.estimate("exact", metric).value(),
          1e-11);
    }
  }
}
