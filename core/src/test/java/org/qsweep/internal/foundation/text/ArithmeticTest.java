package org.qsweep.internal.foundation.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.testing.Sweeps;

class ArithmeticTest {
  @ParameterizedTest
  @CsvSource({
    "100/40, 2.5",
    "1 - 0.25, 0.75",
    "-2^2, -4",
    "2^3^2, 512",
    "(1+2)*3 - 8/2/2, 7",
    "1e3/50%, 2000",
    "2^-1, 0.5"
  })
  void itIsWorkedOut(String text, double value) {
    assertThat(Arithmetic.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1/0",
        "2024-12-24",
        "12/24/2024",
        "01/02",
        "1-5",
        "1 2",
        "(1",
        "1)",
        "1+",
        "*^0",
        "1..2/3",
        "a/2"
      })
  void otherTextsAreNoNumbers(String text) {
    assertThat(Arithmetic.parse(text)).isNaN();
  }

  @Test
  void aSpecTakesItWhereItTakesANumber() {
    String spec =
        "{model: queue, methods: [exact], parameters: {servers: %s, service: {type: exponential, mean: %s}}, grid: {lambda: %s}}";
    List<PointOutcome> plain = Sweeps.outcomes(spec.formatted(8, 0.25, "[0.5, 2.5]"));
    for (String axis : List.of("[100/40, 1/2]", "{from: 1/2, to: 100/40, count: 2}")) {
      List<PointOutcome> typed = Sweeps.outcomes(spec.formatted("2^3", "1/4", axis));
      assertThat(typed)
          .map(each -> each.point().cells())
          .isEqualTo(plain.stream().map(each -> each.point().cells()).toList());
    }
  }
}
