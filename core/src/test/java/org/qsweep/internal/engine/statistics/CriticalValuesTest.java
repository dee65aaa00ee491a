package org.qsweep.internal.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are SciPy's. */
class CriticalValuesTest {
  @ParameterizedTest
  @CsvSource({
    "49.588, 29, 10, 0.1428541611526865",
    "49.588, 29, 22.3, 0.5280160075992641",
    "49.588, 29, 80, 0.9998773763723501",
    "49.588, 29, 1e9, 1",
    "6.6, 1, 0.01, 0.010577026095550949",
    "1106, 999, 120, 0.5977210604434298"
  })
  void noncentralChiSquare(double x, int degrees, double excess, double tail) {
    assertThat(CriticalValues.noncentralTail(x, degrees, excess)).isCloseTo(tail, within(1e-10));
  }

  @Test
  void criticalValues() {
    assertThat(CriticalValues.chiSquare(0.01, 29)).isCloseTo(49.58788447289881, within(1e-9));
    assertThat(CriticalValues.fisher(0.01, 9, 31)).isCloseTo(3.0428485639015523, within(1e-9));
  }

  @Test
  void hotellingsTest() {
    Hotelling test = Hotelling.of(sums(30, 1)).orElseThrow();
    assertThat(test.statistic()).isCloseTo(1.1809809724356914, within(1e-10));
    assertThat(test.pValue()).isCloseTo(0.33543353056960523, within(1e-10));
    assertThat(Hotelling.of(sums(30, 0.5)).orElseThrow().statistic())
        .isCloseTo(test.statistic() / 2, within(1e-10));
    assertThat(Hotelling.of(sums(22, 1))).isEmpty();
  }

  private static double[] sums(int vectors, double worth) {
    double[] sums = Hotelling.emptySums(3);
    for (int k = 0; k < vectors; k++) {
      Hotelling.add(
          sums,
          new double[] {Math.sin(k) + 0.2, Math.cos(3 * k) + 0.5 * Math.sin(k), k % 5 - 2.1},
          worth);
    }
    return sums;
  }
}
