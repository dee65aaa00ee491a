package org.qsweep.internal.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorSummaryTest {
  /** The sizes are 0, 1, … 100,000 millionths, so the percentiles are known. */
  @ParameterizedTest
  @CsvSource({"1000000, 1e-10", "1024, 0.05"})
  void percentilesAreExactUntilTheSpaceRunsOut(long kept, double percent) {
    ErrorSummary errors = new ErrorSummary(kept);
    for (long i = 0; i <= 100_000; i++) {
      long size = i * 7919 % 100_001;
      errors.add("p" + size, (size % 2 == 0 ? -size : size) / 1e6, i % 10 == 0 ? Double.NaN : 0);
    }
    ErrorSummary.Figures found = errors.figures();
    assertThat(found.median()).isCloseTo(0.05, withinPercentage(percent));
    assertThat(found.p95()).isCloseTo(0.095, withinPercentage(percent));
    assertThat(
            List.of(
                found.worst(),
                found.worstPoint(),
                found.within1(),
                found.within10(),
                found.noise()))
        .isEqualTo(List.of(-0.1, "p100000", 10_001 / 100_001.0, 1.0, 0.0));
  }

  @ParameterizedTest
  @CsvSource({"1000000", "1024"})
  void partsJoinToTheSameBitsWhereverTheyAreCut(long kept) {
    SplittableRandom random = new SplittableRandom(5);
    ErrorSummary whole = new ErrorSummary(kept);
    ErrorSummary joined = new ErrorSummary(kept);
    BigDecimal sum = BigDecimal.ZERO;
    for (int length : new int[] {0, 3, 900, 500, 0, 20_000, 7}) {
      ErrorSummary part = new ErrorSummary(kept);
      for (int i = 0; i < length; i++) {
        double error = i % 9 == 0 ? 0 : (random.nextDouble() - 0.3) / (1 << random.nextInt(20));
        sum = sum.add(new BigDecimal(error));
        whole.add(length + "/" + i, error, error * error);
        part.add(length + "/" + i, error, error * error);
      }
      joined.addAll(part);
    }
    assertThat(joined.figures()).isEqualTo(whole.figures());
    assertThat(joined.figures().mean())
        .isCloseTo(sum.doubleValue() / 21_410, withinPercentage(1e-10));
  }
}
