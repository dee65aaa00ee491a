package org.qsweep.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.qsweep.model.Streams;

class WeightedEmpiricalTest {
  private static final Distribution WEIGHTED =
      Distribution.parse(
          "{type: empirical, values: [5, 1, 2, 9, 1], weights: [0.1, 0.2, 0.3, 0, 0.4], mean: 3}");

  @Test
  void weightsAreTheSameAsRepeats() {
    Distribution repeated =
        Distribution.parse("{type: empirical, values: [1, 1, 1, 1, 1, 1, 2, 2, 2, 5], mean: 3}");
    for (int order = 1; order <= 4; order++) {
      assertThat(WEIGHTED.moment(order)).isCloseTo(repeated.moment(order), within(1e-10));
    }
    for (int i = 0; i <= 20; i++) {
      assertThat(WEIGHTED.quantile(i / 20.0)).isCloseTo(repeated.quantile(i / 20.0), within(1e-12));
      assertThat(WEIGHTED.survival(i / 2.0)).isCloseTo(repeated.survival(i / 2.0), within(1e-12));
      assertThat(WEIGHTED.excess(i / 2.0)).isCloseTo(repeated.excess(i / 2.0), within(1e-12));
    }
  }

  /** 4.42 standard errors are passed with a chance of 1e-5. */
  @Test
  void drawsFollowTheWeights() {
    int draws = 100_000;
    double mean =
        DoubleStream.generate(WEIGHTED.sampler(new Streams(1).stream(0)))
            .limit(draws)
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(3, within(4.42 * Math.sqrt(WEIGHTED.variance() / draws)));
  }

  @Test
  void refusesWeightsThatDoNotMatch() {
    assertThatThrownBy(() -> Distribution.parse("{type: empirical, values: [1, 2], weights: [1]}"))
        .hasMessageContaining("a weight for each of the 2 values");
  }
}
